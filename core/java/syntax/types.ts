import { interned } from '../../lang/interned.ts';
import { mapped, NONE } from '../../lang/lists.ts';
import type { WrittenType, WrittenTypeParameter } from '../unit.ts';
import { SyntaxFault } from './source.ts';
import type { Node } from './tree.ts';
import { nameOf } from './words.ts';

export function readType(node: Node): WrittenType {
  const { parts, place: at } = node;
  switch (node.type) {
    case 'annotated_type':
      return readType(parts[parts.length - 1]);
    case 'array_type':
      return withDimensions(readType(parts[0]), dimensionsOf(node));
    case 'generic_type':
      if (parts[1].parts.length === 0 && node.parent?.type !== 'object_creation_expression')
        throw new SyntaxFault(parts[1], '<> can be empty only after new', 'Write a type argument between < and >.');
      return { ...readType(parts[0]), args: readTypesIn(parts[1]) };
    case 'scoped_type_identifier':
      return { name: `${readType(parts[0]).name}.${nameOf(parts[parts.length - 1])}`, args: [], dimensions: 0, at };
    case 'wildcard': {
      const isLower = node.child('super') !== undefined;
      const args = isLower || node.child('extends') ? [readType(parts[parts.length - 1])] : [];
      return { name: '?', args, dimensions: 0, at, ...(isLower && { isLowerBound: true }) };
    }
    default:
      if (node.type === 'void_type' && !/^(method_declaration|class_literal)$/.test(node.parent?.type ?? ''))
        throw new SyntaxFault(node, 'only a method can be void', 'Give it a type, or put ( ) after its name.');
      return {
        name: node.type.endsWith('identifier') ? nameOf(node) : interned(node.text),
        args: NONE,
        dimensions: 0,
        at,
      };
  }
}

export function readTypesIn(list: Node | undefined): WrittenType[] {
  return list?.parts.map(readType) ?? NONE;
}

/** How many `[]` stand directly in it. */
export function dimensionsOf(node: Node): number {
  return node.child('dimensions')?.all('[').length ?? 0;
}

export function withDimensions(type: WrittenType, more: number): WrittenType {
  return more === 0 ? type : { ...type, dimensions: type.dimensions + more };
}

export function readTypeParameters(owner: Node): WrittenTypeParameter[] {
  return mapped(owner.child('type_parameters')?.parts ?? NONE, (parameter) => {
    const [bound, ...moreBounds] = readTypesIn(parameter.child('type_bound'));
    const name = nameOf(parameter.child('type_identifier') as Node);
    return { name, bound, ...(moreBounds.length > 0 && { moreBounds }) };
  });
}
