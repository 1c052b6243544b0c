// Which bean a place in a file belongs to.
import { beanKey, type BeanKey, type TraceIndex } from '../../core/explain/trace-index.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';

export function beanAt(index: TraceIndex, file: WorkspaceFile, line: number, column: number): BeanKey | undefined {
  const definitions = index.ofType('defined').filter(({ definition }) => !definition.infrastructure);
  const own = definitions.flatMap((event) => (event.source?.file === file.path ? { event, source: event.source } : []));
  const classes = (index.ofType('classes')[0]?.classes ?? []).flatMap(({ name, source }) => {
    const event = source?.file === file.path && definitions.find(({ definition }) => definition.className === name);
    return event ? { event, source } : [];
  });
  const lines = file.text.split(/\r?\n/);
  const isCode = /\.(ts|java)$/.test(file.path);
  const around = [...classes, ...own]
    .filter(({ source }) =>
      isCode ? blockHolds(lines, source.line, line) : source.line <= line && line <= source.endLine,
    )
    .sort(({ source: a }, { source: b }) => a.line - b.line || a.column - b.column);
  const begun = around.findLast(({ source }) => source.line < line || source.column <= column || isCode);
  const { event } = begun ?? around[0] ?? {};
  return event?.bean === undefined ? undefined : beanKey(event.context, event.bean);
}

/** The trace knows only where a class or a method is named. Its extent is told from the indentation. */
function blockHolds(lines: string[], named: number, line: number): boolean {
  const textAt = (number: number): string => lines[number - 1] ?? '';
  const isDecorator = (number: number): boolean => /^\s*@[^{}]*(\(.*\))?\s*$/.test(textAt(number));
  let head = named;
  while (isDecorator(head)) head++;
  for (let above = line; above < head; above++) if (!isDecorator(above)) return false;
  if (line <= head) return true;
  if (/}\s*$/.test(textAt(head))) return false;
  const indent = textAt(head).search(/\S/);
  for (let below = head + 1; below < line; below++)
    if (textAt(below).search(/\S/) <= indent && /^\s*}/.test(textAt(below))) return false;
  return true;
}
