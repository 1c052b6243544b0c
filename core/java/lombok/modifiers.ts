// The annotations that change what was written: @Value, @FieldDefaults, @UtilityClass, @NonNull, @Synchronized, @SneakyThrows.
import { unpack, type Block } from '../code.ts';
import type { Declared, JavaMethod, WrittenAnnotation } from '../unit.ts';
import { accessOf, flagOf, textOf } from './annotations.ts';
import * as code from './code.ts';
import { isStatic, type Expansion } from './expansion.ts';

const adding = ({ modifiers }: Declared, ...more: string[]): string[] => [...new Set([...modifiers, ...more])];

export function applyFieldDefaults(it: Expansion): void {
  const { type } = it;
  if (type.kind !== 'class' && type.kind !== 'enum') return;
  const [value, use] = [it.find(type, 'Value'), it.find(type, 'FieldDefaults')];
  const isSet = (key: string): boolean => value !== undefined || it.option(undefined, 'fieldDefaults', key) === true;
  const access = accessOf(use, 'level', isSet('defaultPrivate') ? 'private' : 'none') ?? [];
  const makesFinal = flagOf(use, 'makeFinal') ?? isSet('defaultFinal');
  if (value && !it.find(type, 'NonFinal')) type.modifiers = adding(type, 'final');
  for (const field of access.length > 0 || makesFinal ? it.instanceFields : []) {
    const hasAccess =
      field.modifiers.some((each) => /^(public|protected|private)$/.test(each)) || it.find(field, 'PackagePrivate');
    field.modifiers = adding(
      field,
      ...(hasAccess ? [] : access),
      ...(makesFinal && !it.find(field, 'NonFinal') ? ['final'] : []),
    );
  }
}

export function applyUtilityClass(it: Expansion): void {
  const { type } = it;
  const use = it.find(type, 'UtilityClass');
  if (!use) return;
  type.modifiers = adding(type, 'final', ...(it.declaration.outer ? ['static'] : []));
  type.types = type.types.map((each) => ({ ...each }));
  for (const member of [...type.fields, ...type.methods, ...type.types]) member.modifiers = adding(member, 'static');
  const refusal = code.fail('UnsupportedOperationException', 'This is a utility class and cannot be instantiated');
  type.constructors.push(code.method(use.source, { name: type.name, modifiers: ['private'] }, [refusal]));
}

export function rewriteBodies(it: Expansion): void {
  for (const method of [...it.type.constructors, ...it.type.methods]) {
    if (it.find(method, 'SneakyThrows')) method.isSneaky = true;
    if (!method.body) continue;
    const use = it.find(method, 'Synchronized');
    if (use) method.body = code.packAt(use.source, synchronize(it, method, unpack(method.body), use));
    for (const parameter of method.parameters.toReversed()) {
      const mark = it.find(parameter, 'NonNull');
      if (!mark) continue;
      const body: Block = unpack(method.body);
      body.statements.splice(body.statements[0]?.kind === 'construct' ? 1 : 0, 0, ...it.nullCheck(parameter));
      method.body = code.packAt(mark.source, body);
    }
  }
}

function synchronize(it: Expansion, method: JavaMethod, body: Block, use: WrittenAnnotation): Block {
  const { fields, source } = it.type;
  const lock = textOf(use, 'value') || (isStatic(method) ? '$LOCK' : '$lock');
  if (lock.startsWith('$') && !fields.some(({ name }) => name === lock)) {
    const modifiers = ['private', ...(isStatic(method) ? ['static'] : []), 'final'];
    fields.unshift({
      ...code.variable(source, code.OBJECT, lock, modifiers),
      value: code.packAt(source, code.create(code.OBJECT)),
    });
  }
  return { ...body, statements: [code.locked(code.name(lock), body)] };
}
