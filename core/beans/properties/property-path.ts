/** One step of `kit[1].focalLength`: a property, then any number of keys. */
export interface PathStep {
  name: string;
  keys: string[];
}

export function isSimplePath(path: string): boolean {
  return !path.includes('.') && !path.includes('[');
}

export function parsePath(path: string): PathStep[] {
  const steps: PathStep[] = [{ name: '', keys: [] }];
  for (const [token, key] of path.matchAll(/\[([^\]]*)\]|\.|[^.[]+|\[/g)) {
    const step = steps[steps.length - 1];
    if (token === '.') steps.push({ name: '', keys: [] });
    else if (key === undefined) step.name += token;
    else step.keys.push(key.replace(/^(['"])(.*)\1$/, '$2'));
  }
  return steps;
}
