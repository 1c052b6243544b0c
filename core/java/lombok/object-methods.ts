// @ToString and @EqualsAndHashCode.
import type { SourceRange } from '../../lang/source.ts';
import type { Expression, Statement } from '../code.ts';
import type { JavaMethod, JavaVariable, WrittenAnnotation, WrittenType } from '../unit.ts';
import { accessorNames } from './accessors.ts';
import { numberOf, textOf, textsOf } from './annotations.ts';
import * as code from './code.ts';
import { isFinal, isStatic, type Expansion } from './expansion.ts';

const BOXES = /^(java\.lang\.)?(Boolean|Byte|Short|Character|Integer|Long|Float|Double)$/;

/** A field or a method whose value counts. */
interface Part {
  label: string;
  type: WrittenType;
  rank: number;
  of(object: Expression): Expression;
}

function partsOf(it: Expansion, kind: 'ToString' | 'EqualsAndHashCode', use: WrittenAnnotation): Part[] {
  const [listed, excluded = []] = [textsOf(use, 'of'), textsOf(use, 'exclude')];
  const isExplicit = it.option(use, kind, 'onlyExplicitlyIncluded');
  const [included, left] = [`${kind}.Include`, `${kind}.Exclude`];
  const usesNoGetters = it.option(use, kind, 'doNotUseGetters');
  const include = (member: JavaVariable | JavaMethod): WrittenAnnotation | undefined => it.find(member, included);
  const labelOf = (member: JavaVariable | JavaMethod): string =>
    textOf(include(member), 'name') ?? textOf(include(member), 'replaces') ?? member.name;
  const methods = it.type.methods.filter(include);
  const fields = it.type.fields.filter((field) => {
    if (it.find(field, left) || excluded.includes(field.name)) return false;
    if (include(field)) return true;
    if (listed || isExplicit) return listed?.includes(field.name);
    if (methods.some((each) => labelOf(each) === field.name)) return false;
    return (
      !isStatic(field) && !field.name.startsWith('$') && (kind === 'ToString' || !field.modifiers.includes('transient'))
    );
  });
  const parts = [...fields, ...methods]
    .sort((a, b) => a.source.line - b.source.line || a.source.column - b.source.column)
    .map((member): Part => {
      const type = 'type' in member ? member.type : (member.returns as WrittenType);
      const getter = 'type' in member ? getterOf(it, member, usesNoGetters) : member;
      // What is quick to compare comes first, and that order decides the hash code.
      const speed = code.primitiveOf(type) ? 1000 : type.dimensions === 0 && BOXES.test(type.name) ? 800 : 0;
      return {
        label: labelOf(member),
        type: getter?.returns ?? type,
        rank: numberOf(include(member), 'rank') ?? (kind === 'ToString' ? 0 : speed),
        of: (object) => (getter ? code.call(object, getter.name) : code.select(object, member.name)),
      };
    });
  return parts.sort((a, b) => b.rank - a.rank);
}

function getterOf(it: Expansion, field: JavaVariable, isUnwanted: boolean | undefined): JavaMethod | undefined {
  const getter = isUnwanted ? undefined : it.methodLike(accessorNames(it, field, 'get'), 0);
  return getter && !isStatic(getter) ? getter : undefined;
}

/** `Arrays.toString(…)` or `Arrays.deepToString(…)`, and so on. */
function onArrays(type: WrittenType, flat: string, deep: string, ...args: Expression[]): Expression {
  return code.call(
    'java.util.Arrays',
    code.primitiveOf({ ...type, dimensions: type.dimensions - 1 }) ? flat : deep,
    ...args,
  );
}

export function addToString(it: Expansion): void {
  const use = it.find(it.type, 'ToString', 'Data', 'Value');
  if (!use) return;
  const hasNames = it.option(use, 'toString', 'includeFieldNames') ?? true;
  const shown = partsOf(it, 'ToString', use).map(({ label, type, of }): Shown => [
    hasNames ? label : '',
    type,
    of(code.THIS),
  ]);
  const title =
    it.type.kind === 'enum' ? [code.text(`${it.title}.`), code.call(code.THIS, 'name')] : [code.text(it.title)];
  it.add(toStringMethod(use.source, title, callsSuper(it, use, 'toString') ? [SUPER_SHOWN, ...shown] : shown));
}

export type Shown = [label: string, type: WrittenType, value: Expression];
export const SUPER_SHOWN: Shown = ['super', code.STRING, code.call(code.SUPER, 'toString')];

export function toStringMethod(source: SourceRange, title: Expression[], shown: Shown[]): JavaMethod {
  function whole(): Expression[] {
    const parts = shown.flatMap(([label, type, value], index) => [
      code.text(`${index > 0 ? ', ' : ''}${label && `${label}=`}`),
      type.dimensions > 0 ? onArrays(type, 'toString', 'deepToString', value) : value,
    ]);
    const isBareConstant = title.length > 1 && shown.length === 0;
    return isBareConstant ? title : [...title, code.text('('), ...parts, code.text(')')];
  }
  return code.method(source, { name: 'toString', returns: code.STRING }, () => [code.give(code.concat(whole()))]);
}

/** The setting is only for classes that extend another. */
function callsSuper(it: Expansion, use: WrittenAnnotation, group: string): boolean {
  return Boolean(it.option(use, it.type.superclass ? group : '', 'callSuper'));
}

export function addEqualsAndHashCode(it: Expansion): void {
  const use = it.find(it.type, 'EqualsAndHashCode', 'Data', 'Value');
  if (!use || it.methodLike(['equals'], 1) || it.methodLike(['hashCode'], 0)) return;
  const { source } = use;
  const parts = partsOf(it, 'EqualsAndHashCode', use);
  const withSuper = callsSuper(it, use, 'equalsAndHashCode');
  const [o, other, result] = ['o', 'other', 'result'].map(code.name);
  const needsCanEqual = !isFinal(it.type) || it.type.superclass !== undefined;
  const require = (test: Expression): Statement => code.when(code.not(test), code.give(code.bool(false)));
  const taking = (name: string): JavaVariable[] => [code.variable(source, code.OBJECT, name)];
  const isSameClass = (object: Expression): Expression => code.instanceOf(object, code.type(it.type.name));

  it.add(
    code.method(source, { name: 'equals', parameters: taking('o'), returns: code.BOOLEAN }, () => [
      code.when(code.binary(o, '==', code.THIS), code.give(code.bool(true))),
      require(isSameClass(o)),
      code.local(it.anySelf, 'other', code.cast(it.anySelf, o)),
      ...(needsCanEqual ? [require(code.call(other, 'canEqual', code.THIS))] : []),
      ...(withSuper ? [require(code.call(code.SUPER, 'equals', o))] : []),
      ...parts.map(({ type, of }) =>
        require(
          type.dimensions > 0
            ? onArrays(type, 'equals', 'deepEquals', of(code.THIS), of(other))
            : areEqual(type, of(code.THIS), of(other)),
        ),
      ),
      code.give(code.bool(true)),
    ]),
  );
  const canEqual = { name: 'canEqual', modifiers: ['protected'], parameters: taking('other'), returns: code.BOOLEAN };
  if (needsCanEqual) it.add(code.method(source, canEqual, [code.give(isSameClass(other))]));
  const mix = (hash: Expression): Statement =>
    code.assign(result, code.binary(code.binary(result, '*', code.int(59)), '+', hash));
  it.add(
    code.method(source, { name: 'hashCode', returns: code.INT }, () => [
      code.local(code.INT, 'result', withSuper ? code.call(code.SUPER, 'hashCode') : code.int(1)),
      ...parts.flatMap(({ type, of }, index) => {
        const value = of(code.THIS);
        if (type.dimensions > 0) return mix(onArrays(type, 'hashCode', 'deepHashCode', value));
        if (type.name === 'boolean') return mix(code.choose(value, code.int(79), code.int(97)));
        if (code.primitiveOf(type)) return mix(hashOf(type, value));
        const held = code.name(`$part${index}`);
        return [
          code.local(code.OBJECT, `$part${index}`, value),
          mix(code.choose(code.isNull(held), code.int(43), code.call(held, 'hashCode'))),
        ];
      }),
      code.give(result),
    ]),
  );
}

const BOX_OF: Record<string, string> = { boolean: 'Boolean', long: 'Long', float: 'Float', double: 'Double' };

/** As the boxes would compare, so that NaN equals itself. */
export function areEqual(type: WrittenType, a: Expression, b: Expression): Expression {
  const primitive = code.primitiveOf(type);
  if (!primitive) return code.call('java.util.Objects', 'equals', a, b);
  if (primitive !== 'float' && primitive !== 'double') return code.binary(a, '==', b);
  return code.binary(code.call(`java.lang.${BOX_OF[primitive]}`, 'compare', a, b), '==', code.int(0));
}

/** As the box would give it. */
export function hashOf(type: WrittenType, value: Expression): Expression {
  const primitive = code.primitiveOf(type);
  if (!primitive) return code.call('java.util.Objects', 'hashCode', value);
  return primitive in BOX_OF ? code.call(`java.lang.${BOX_OF[primitive]}`, 'hashCode', value) : value;
}
