// Valid TypeScript that cannot run here.
import type * as t from '@babel/types';
import type { Problem } from '../trace/index.ts';
import type { Outline } from './outline.ts';
import { isFunction, rangeOf, walk } from './syntax.ts';

export function unsupportedIn({ path, program }: Outline, text: string): Problem[] {
  const problems: Problem[] = [];
  function refuse(node: t.Node, message: string, title: string): void {
    problems.push({ severity: 'error', code: 'syntax-error', message, source: rangeOf(path, node), fix: { title } });
  }
  if (program?.extra?.topLevelAwait) {
    walk(program, (node) => {
      if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await))
        refuse(node, 'await cannot be used outside a function here.', 'Move it into export async function main().');
      return !isFunction(node);
    });
  }
  if (program && /\b(accessor|using)\s/.test(text)) {
    walk(program, (node) => {
      if (node.type === 'ClassAccessorProperty')
        refuse(
          node.key,
          'An accessor field is not supported here.',
          'Remove accessor. The container can set a plain field.',
        );
      if (node.type === 'VariableDeclaration' && node.kind.endsWith('using'))
        refuse(
          node,
          `A declaration with ${node.kind} is not supported here.`,
          'Declare it with const, and close it in a finally block.',
        );
    });
  }
  return problems;
}
