// The only part that needs java-parser and yaml, which are large. Import it with `import()`, or in a worker.
import type { ParsedSource } from '../unit.ts';
import { parseJava } from './java.ts';
import { parseYaml } from './yaml.ts';

export function parseSource(path: string, text: string): ParsedSource {
  return path.endsWith('.java') ? parseJava(path, text) : parseYaml(path, text);
}
