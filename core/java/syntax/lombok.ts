// `val` and `@Cleanup` are written on local variables, whose annotations are not kept, so they are expanded as they are read.
import { unpack, type Statement } from '../code.ts';
import { block, call, isNull, name, not, packAt, run, when } from '../lombok/code.ts';
import { textOf } from '../lombok/annotations.ts';
import { readAnnotation } from './constants.ts';
import type { Node } from './tree.ts';

function isLombok(written: string, wanted: string, { source }: Node): boolean {
  if (written !== wanted) return written === `lombok.${wanted}`;
  return new RegExp(`\\bimport\\s+lombok\\.(${wanted}|\\*)\\s*;`).test(source.text);
}

export function isVal(type: Node): boolean {
  return isLombok(type.text, 'val', type);
}

/** What follows a variable with `@Cleanup` goes in a `try` that closes it. `nodes` are those of the statements. */
export function withCleanups(statements: Statement[], nodes: readonly Node[]): Statement[] {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const statement = statements[index];
    if (statement.kind !== 'variables') continue;
    const node = nodes[index]
      .child('modifiers')
      ?.parts.find((each) => each.type.endsWith('annotation') && isLombok(each.get('name').text, 'Cleanup', each));
    if (!node) continue;
    const use = readAnnotation(node);
    const closings = statement.variables
      .map((each) => when(not(isNull(name(each.name))), run(call(each.name, textOf(use, 'value') ?? 'close'))))
      .reverse();
    const last = unpack(packAt(use.source, block(closings)));
    const body = { ...last, statements: statements.splice(index + 1) };
    statements.push({ kind: 'try', at: last.at, resources: [], body, catches: [], finally: last });
  }
  return statements;
}
