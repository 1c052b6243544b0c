// @Getter, @Setter and @With, named as @Accessors says.
import { capitalize } from '../../lang/names.ts';
import { unpack, type Expression, type Statement } from '../code.ts';
import type { JavaVariable, WrittenAnnotation } from '../unit.ts';
import { accessOf, annotationsIn, flagOf, textsOf, valuesOf } from './annotations.ts';
import * as code from './code.ts';
import { isFinal, isStatic, type Expansion } from './expansion.ts';

export function addAccessors(it: Expansion): void {
  const ofClass = new Set(it.instanceFields);
  const forGetters = it.find(it.type, 'Getter', 'Data', 'Value');
  const forSetters = it.find(it.type, 'Setter', 'Data');
  const forWithers = it.find(it.type, 'With', 'Wither');
  for (const field of [...it.type.fields]) {
    if (propertyOf(it, field) === undefined) continue;
    const follows = ofClass.has(field);
    const getter = it.find(field, 'Getter') ?? (follows && forGetters);
    const setter = it.find(field, 'Setter') ?? (follows && forSetters);
    const wither = it.find(field, 'With', 'Wither') ?? (follows && forWithers);
    if (setter && !isFinal(field)) addSetter(it, field, setter);
    if (wither && !isStatic(field) && !(isFinal(field) && field.value)) addWither(it, field, wither);
    if (getter) addGetter(it, field, getter);
  }
}

/** The field's own `@Accessors`, and then those of the classes around it. */
function accessorsOf(it: Expansion, field: JavaVariable, key: string): WrittenAnnotation | undefined {
  if (!it.mayHaveAccessors) return undefined;
  let use = it.find(field, 'Accessors');
  for (let each: typeof it.declaration | undefined = it.declaration; !use || !valuesOf(use, key); each = each.outer) {
    if (!each) return undefined;
    use = it.find(each.type, 'Accessors');
  }
  return use;
}

function style(it: Expansion, field: JavaVariable, key: string): boolean | undefined {
  return it.option(accessorsOf(it, field, key), 'accessors', key);
}

/** The name without its prefix. A field that has none of the listed prefixes has no accessors. */
export function propertyOf(it: Expansion, field: JavaVariable): string | undefined {
  const prefixes = textsOf(accessorsOf(it, field, 'prefix'), 'prefix') ?? it.settings('accessors.prefix');
  if (prefixes.length === 0) return field.name;
  for (const prefix of prefixes) {
    if (prefix === '') return field.name;
    const rest = field.name.slice(prefix.length);
    if (field.name.startsWith(prefix) && rest && !(/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest)))
      return rest[0].toLowerCase() + rest.slice(1);
  }
  return undefined;
}

/** The name to generate, and then the others under which it may have been written by hand. */
export function accessorNames(it: Expansion, field: JavaVariable, verb: 'get' | 'set' | 'with'): string[] {
  const property = propertyOf(it, field) ?? field.name;
  if (verb !== 'with' && style(it, field, 'fluent')) return [property];
  const keepsCase = /^beanspec$/i.test(it.setting('accessors.capitalization') ?? '') && /^.\p{Lu}/u.test(property);
  const suffix = keepsCase ? property : capitalize(property);
  if (code.primitiveOf(field.type) !== 'boolean') return [verb + suffix];
  const hasIs = verb === 'get' && !it.option(undefined, 'getter', 'noIsPrefix');
  const suffixes = /^is\P{Ll}/u.test(property) && (hasIs || verb !== 'get') ? [property.slice(2), suffix] : [suffix];
  return suffixes.flatMap((each) => (hasIs ? [`is${each}`, `get${each}`] : [verb + each]));
}

function valueOf(it: Expansion, field: JavaVariable): Expression {
  return isStatic(field) ? code.name(`${it.type.name}.${field.name}`) : code.own(field.name);
}

function modifiersOf(it: Expansion, field: JavaVariable, use: WrittenAnnotation): string[] | undefined {
  const access = accessOf(use, 'value');
  return (
    access && [...access, ...(isStatic(field) ? ['static'] : []), ...(style(it, field, 'makeFinal') ? ['final'] : [])]
  );
}

function addGetter(it: Expansion, field: JavaVariable, use: WrittenAnnotation): void {
  const [modifiers, names] = [modifiersOf(it, field, use), accessorNames(it, field, 'get')];
  if (!modifiers || it.methodLike(names, 0)) return;
  const annotations = [...it.copyable(field), ...annotationsIn(use, 'onMethod')];
  const first = flagOf(use, 'lazy') ? lazily(it, field) : [];
  const head = { name: names[0], source: field.source, modifiers, annotations, returns: field.type };
  it.type.methods.push(code.method(use.source, head, () => [...first, code.give(valueOf(it, field))]));
}

/** Moves the field's initialiser into its getter. */
function lazily(it: Expansion, field: JavaVariable): Statement[] {
  if (!field.value) return [];
  const isSet = code.variable(
    field.source,
    code.BOOLEAN,
    `$${field.name}$set`,
    field.modifiers.filter((each) => each !== 'final'),
  );
  const compute = [
    code.local(field.type, '$value', unpack(field.value)),
    code.assign(valueOf(it, field), code.name('$value')),
  ];
  Object.assign(field, { modifiers: isSet.modifiers, value: undefined, initializer: undefined });
  it.type.fields.push(isSet);
  return [code.when(code.not(valueOf(it, isSet)), ...compute, code.assign(valueOf(it, isSet), code.bool(true)))];
}

function addSetter(it: Expansion, field: JavaVariable, use: WrittenAnnotation): void {
  const [modifiers, names] = [modifiersOf(it, field, use), accessorNames(it, field, 'set')];
  if (!modifiers || it.methodLike(names, 1)) return;
  const isChained = !isStatic(field) && (style(it, field, 'chain') ?? style(it, field, 'fluent'));
  const head = {
    name: names[0],
    source: field.source,
    modifiers,
    annotations: annotationsIn(use, 'onMethod'),
    parameters: [it.parameterFor(field, annotationsIn(use, 'onParam'))],
    returns: isChained ? it.self : code.VOID,
  };
  const check = it.nullCheck(field);
  const body = (): Statement[] => [
    ...check,
    code.assign(valueOf(it, field), code.name(field.name)),
    ...(isChained ? [code.give(code.THIS)] : []),
  ];
  it.type.methods.push(code.method(use.source, head, body));
}

function addWither(it: Expansion, field: JavaVariable, use: WrittenAnnotation): void {
  const [modifiers, names] = [modifiersOf(it, field, use), accessorNames(it, field, 'with')];
  if (!modifiers || it.methodLike(names, 1)) return;
  const given = code.name(field.name);
  const args = settableFields(it).map((each) => (each === field ? given : code.own(each.name)));
  // As an object, so that comparing strings with == is not remarked on.
  const held = code.primitiveOf(field.type) ? code.own(field.name) : code.cast(code.OBJECT, code.own(field.name));
  const copy = code.choose(code.binary(held, '==', given), code.THIS, code.create(it.self, ...args));
  const isAbstract = it.type.modifiers.includes('abstract');
  const head = {
    name: names[0],
    source: field.source,
    modifiers: isAbstract ? [...modifiers, 'abstract'] : modifiers,
    parameters: [it.parameterFor(field)],
    returns: it.self,
  };
  it.add(code.method(use.source, head, isAbstract ? undefined : [...it.nullCheck(field), code.give(copy)]));
}

/** Those that a constructor for all arguments takes. */
export function settableFields(it: Expansion): JavaVariable[] {
  return it.instanceFields.filter(
    (field) => !(isFinal(field) && field.value) && !flagOf(it.find(field, 'Getter'), 'lazy'),
  );
}
