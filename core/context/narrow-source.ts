import type { ClassLoader, SourceRange } from '../lang/index.ts';

/** How a character of a value may be written in XML, or in a string of TypeScript. */
const ESCAPES: Record<string, string[]> = {
  '<': ['&lt;'],
  '>': ['&gt;'],
  '&': ['&amp;'],
  '"': ['&quot;', '\\"'],
  "'": ['&apos;', "\\'"],
  '\\': ['\\\\'],
  ' ': ['\r\n', '\n', '\t'],
  '\n': ['\r\n'],
};

/**
 * The place of a part of a value, within the range that the value was written in. The range stays as it is when the value
 * is not there to be found, as after a placeholder was replaced.
 */
export function narrowTo(
  range: SourceRange | undefined,
  value: string,
  part: { start: number; end: number } | undefined,
  loader: ClassLoader,
): SourceRange | undefined {
  const lines = range && linesOf(range.file, loader)?.slice(range.line - 1, range.endLine);
  if (!range || !part || !lines?.length) return range;
  lines[lines.length - 1] = lines[lines.length - 1].slice(0, range.endColumn - 1);
  const written = lines.join('\n');
  for (let from = range.column - 1; from + value.length <= written.length; from++) {
    const offsets = offsetsOf(value, written, from);
    if (!offsets) continue;
    const [start, end] = [part.start, Math.max(part.end, part.start + 1)].map((index) => {
      const before = written.slice(0, offsets[Math.min(index, value.length)]).split('\n');
      return { line: range.line + before.length - 1, column: before[before.length - 1].length + 1 };
    });
    return { file: range.file, ...start, endLine: end.line, endColumn: end.column };
  }
  return range;
}

const splitFiles = new WeakMap<ClassLoader, Map<string, string[] | undefined>>();

function linesOf(file: string, loader: ClassLoader): string[] | undefined {
  const files = splitFiles.get(loader) ?? new Map<string, string[] | undefined>();
  splitFiles.set(loader, files);
  if (!files.has(file)) files.set(file, loader.resources.get(file)?.split('\n'));
  return files.get(file);
}

/** Where each character of the value is, and where it ends, if it is written at `from`. */
function offsetsOf(value: string, written: string, from: number): number[] | null {
  const offsets = [from];
  for (let index = 0; index < value.length; index++) {
    const spellings = [...(ESCAPES[value[index]] ?? []), value[index]];
    const found = spellings.find((spelling) => written.startsWith(spelling, offsets[index]));
    if (found === undefined) return null;
    offsets.push(offsets[index] + found.length);
  }
  return offsets;
}
