// A solution is text with `diff` blocks in it, which can be applied to the lesson's files.
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { LessonFault } from './fault.ts';
import { stylesNamed } from './marks.ts';
import { markdownOf, type Line } from './sections.ts';
import { styleOf, STYLES, type Style } from './style.ts';

export interface Patch {
  line: number;
  path: string;
  styles: readonly Style[];
  /** Each line starts with `+`, `-` or a space. */
  hunks: string[][];
}

export interface Solution {
  text: string;
  patches: Patch[];
}

export function parseSolution(lines: Line[]): Solution {
  const prose: Line[] = [];
  const patches: Patch[] = [];
  let open: Patch | undefined;
  for (const line of lines) {
    if (line.fence === 'opens' && /^[`~]+diff\b/.test(line.text)) patches.push((open = patchOf(line)));
    else if (!open) prose.push(line);
    else if (line.fence === 'closes') open = undefined;
    else if (line.text.startsWith('@@')) open.hunks.push([]);
    else if (/^([-+ ]|$)/.test(line.text)) open.hunks.at(-1)!.push(line.text || ' ');
    else throw new LessonFault(line.number, 'Each line of a diff starts with `+`, `-`, a space or `@@`.');
  }
  return {
    text: markdownOf(prose),
    patches: patches.map((patch) => ({ ...patch, hunks: patch.hunks.filter((hunk) => hunk.length > 0) })),
  };
}

export function patchesFor({ patches }: Solution, style: Style): Patch[] {
  return patches.filter(({ styles }) => styles.includes(style));
}

export function solved(files: readonly WorkspaceFile[], solution: Solution): WorkspaceFile[] {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  for (const patch of patchesFor(solution, styleOf(files)))
    texts.set(patch.path, patched(texts.get(patch.path), patch));
  return [...texts].map(([path, text]) => ({ path, text }));
}

function patchOf({ number, text }: Line): Patch {
  const [, path, mark] = /^[`~]+diff +([^\s{]+)(?: +\{(.*)\})?$/.exec(text) ?? [];
  if (!path || path.split('/').some((part) => ['', '.', '..'].includes(part))) {
    throw new LessonFault(number, 'A diff names its file from the root of the workspace, as in `diff beans.xml`.');
  }
  const styles = mark === undefined ? STYLES : stylesNamed(mark);
  if (!styles) throw new LessonFault(number, 'A mark names styles among `java`, `xml` and `ts`, as in `{xml,ts}`.');
  return { line: number, path, styles, hunks: [[]] };
}

/** Lines are compared without their indentation. A hunk that only adds lines goes at the end. */
function patched(text: string | undefined, { line, path, hunks }: Patch): string {
  const lines = text ? text.replace(/\r?\n$/, '').split(/\r?\n/) : [];
  let from = 0;
  for (const hunk of hunks) {
    const old = hunk.filter((each) => each[0] !== '+').map((each) => each.slice(1).trim());
    const isAt = (_: string, at: number): boolean =>
      at >= from && old.every((each, offset) => lines[at + offset]?.trim() === each);
    let at = old.length === 0 ? lines.length : lines.findIndex(isAt);
    if (text === undefined && at < 0)
      throw new LessonFault(line, `The solution changes \`${path}\`, which is not here.`);
    if (at < 0)
      throw new LessonFault(line, `\`${path}\` lacks the lines that the solution changes, from \`${old[0]}\`.`);
    for (const each of hunk) {
      if (each[0] === '+') lines.splice(at++, 0, each.slice(1));
      else if (each[0] === '-') lines.splice(at, 1);
      else at++;
    }
    from = at;
  }
  const ending = text?.includes('\r\n') ? '\r\n' : '\n';
  return lines.join(ending) + ending;
}
