// Properties, elements and variables: what an expression can read and may assign to.
import { IndexOutOfBoundsException, ITERABLE, MAP, STRING, toClass, Type, type Class } from '../../lang/index.ts';
import { keyIn, modifiable } from '../../jdk/index.ts';
import { ReflectivePropertyAccessor } from '../accessors.ts';
import type { EvaluationContext, IndexAccessor, PropertyAccessor } from '../contracts.ts';
import { attempting, fail } from '../exceptions.ts';
import type { SpelParserConfiguration } from '../parser-configuration.ts';
import { anyHollow, builtIn, isUnknown, simple, typed, unknown, type TypedValue } from '../typed-value.ts';
import { convert, convertFor, convertTo } from './conversion.ts';
import { isOpaque, missingMember } from './members.ts';

/** Spring's own limit on a new array. Growing a list stops there too. */
export const MAX_ELEMENTS = 256 * 1024;

export interface Place {
  get(): TypedValue;
  set(value: TypedValue): void;
  isWritable(): boolean;
}

export function readOnly(get: () => TypedValue, reason: string): Place {
  return { get, set: () => fail(reason), isWritable: () => false };
}

/** A place whose value is settled, whatever is assigned to it. */
export function inert(value: TypedValue): Place {
  return { get: () => value, set: () => undefined, isWritable: () => false };
}

function writable(get: Place['get'], set: Place['set']): Place {
  return { get, set, isWritable: () => true };
}

function accessorsFor<A extends PropertyAccessor | IndexAccessor>(accessors: A[], { value }: TypedValue): A[] {
  return [
    ...accessors.filter((each) => each.getSpecificTargetClasses()?.some((type) => toClass(type).isInstance(value))),
    ...accessors.filter((each) => !each.getSpecificTargetClasses()?.length),
  ];
}

export function propertyPlace(context: EvaluationContext, target: TypedValue, name: string): Place {
  if (anyHollow(target)) return inert(unknown());
  const accessors = accessorsFor(context.getPropertyAccessors(), target);
  const first = <T>(offer: (accessor: PropertyAccessor) => T | undefined | false): T | undefined =>
    accessors.reduce<T | undefined>((found, accessor) => found ?? (offer(accessor) || undefined), undefined);
  // A subclass may override `read` or `write`, so only the accessors that do not are asked directly.
  const isReflective = (
    accessor: PropertyAccessor,
    ...methods: (keyof PropertyAccessor)[]
  ): accessor is ReflectivePropertyAccessor =>
    methods.every((method) => accessor[method] === ReflectivePropertyAccessor.prototype[method]);
  const reader = (): Place['get'] | undefined =>
    first((accessor) =>
      isReflective(accessor, 'canRead', 'read')
        ? accessor.reader(target, name)
        : accessor.canRead(context, target.value, name) && (() => accessor.read(context, target.value, name)),
    );
  const writer = (): Place['set'] | undefined =>
    first((accessor) =>
      isReflective(accessor, 'canWrite', 'write')
        ? accessor.writer(target, name)
        : accessor.canWrite(context, target.value, name) &&
          (({ value }: TypedValue) => accessor.write(context, target.value, name, value)),
    );
  const missing = (verb: string): TypedValue => {
    if (target.value === null) fail(`The property ${name} cannot be ${verb}, because the object before it is null.`);
    if (isOpaque(target)) return unknown();
    throw missingMember(target, 'property', name, `that can be ${verb}`);
  };
  return {
    get: () => attempting(`Reading ${name}`, () => reader()?.() ?? missing('read')),
    set: (value) =>
      attempting(`Setting ${name}`, () => isUnknown(value) || (writer() ?? (() => missing('set')))(value)),
    isWritable: () => writer() !== undefined,
  };
}

export function indexPlace(
  context: EvaluationContext,
  configuration: SpelParserConfiguration,
  target: TypedValue,
  index: TypedValue,
): Place {
  const { value } = target;
  if (value === null) fail('null cannot be indexed.');
  if (anyHollow(target) || isUnknown(index)) return inert(unknown());
  if (value instanceof Map) return entryPlace(target, value, index);
  if (Array.isArray(value)) return elementPlace(configuration, target, value, convertTo(index, 'int'));
  if (value instanceof Set || target.is(STRING)) {
    const elements = value instanceof Set ? [...value] : (value as string);
    const element = elements[within(elements, convertTo(index, 'int'))];
    const result = value instanceof Set ? typed(element, target.argument(ITERABLE, 0)) : simple(element, 'String');
    return readOnly(() => result, `An element of ${target.description} cannot be set.`);
  }
  const accessors = accessorsFor(context.getIndexAccessors(), target);
  const reader = accessors.find((each) => each.canRead(context, value, index.value));
  const writer = accessors.find((each) => each.canWrite(context, value, index.value));
  const refuse = (): never => fail(`There is no way to index ${target.description} with ${index.description}.`);
  if (!reader && !writer) return index.is(STRING) ? propertyPlace(context, target, index.text) : refuse();
  return {
    get: () => attempting('Indexing', () => (reader ?? refuse()).read(context, value, index.value)),
    set: (given) => attempting('Indexing', () => (writer ?? refuse()).write(context, value, index.value, given.value)),
    isWritable: () => writer !== undefined,
  };
}

function within({ length }: { length: number }, index: number): number {
  return index >= 0 && index < length ? index : fail(`There is no index ${index}: the length is ${length}.`);
}

function entryPlace(target: TypedValue, map: Map<unknown, unknown>, index: TypedValue): Place {
  const [keyType, valueType] = [0, 1].map((side) => target.argument(MAP, side) ?? Type.wildcard());
  const key = keyIn(map, convert(index, keyType));
  return writable(
    () => target.element(key, map.get(key)),
    (value) => void modifiable(map).set(key, convertFor(null, value, valueType)),
  );
}

function elementPlace(
  configuration: SpelParserConfiguration,
  target: TypedValue,
  list: unknown[],
  index: number,
): Place {
  const type = target.argument(ITERABLE, 0) ?? Type.wildcard();
  if (index >= list.length && configuration.isAutoGrowCollections()) {
    const limit = Math.min(configuration.getMaximumAutoGrowSize(), MAX_ELEMENTS);
    if (index >= limit) fail(`The list may grow to ${limit} elements, so it has no index ${index}.`);
    if (type.open) fail('The list cannot grow, since the type of its elements is not declared.');
    while (list.length <= index) modifiable(list).push(emptyValueOf(type.raw));
  }
  // Spring checks the upper bound only, so the list itself refuses this.
  if (index < 0) throw new IndexOutOfBoundsException(`There is no index ${index}.`);
  within(list, index);
  return writable(
    () => target.element(index, list[index]),
    (value) => void (modifiable(list)[index] = convertFor(null, value, type)),
  );
}

/** What fills a gap when an expression may grow its data. Null if the class needs arguments. */
export function emptyValueOf(type: Class): unknown {
  if (builtIn('java.util.ArrayList').supertypes().has(type) && type.isInterface()) return [];
  if (type === builtIn(MAP)) return new Map();
  const constructor = type.getDeclaredConstructors().find((each) => each.getParameterCount() === 0);
  if (!constructor || type.isAbstract() || type.isEnum() || type.isPrimitive()) return null;
  return attempting(`new ${type.getSimpleName()}()`, () => constructor.newInstance());
}

/** A context holds bare values, so the types of those that expressions assigned are kept beside it. */
const assigned = new WeakMap<EvaluationContext, Map<string, TypedValue>>();

export function variablePlace(context: EvaluationContext, name: string): Place {
  return writable(
    () => {
      const [value, last] = [context.lookupVariable(name), assigned.get(context)?.get(name)];
      return last && Object.is(last.value, value) ? last : typed(value);
    },
    (value) => {
      if (context.reach !== 'all') fail(`This evaluation context does not let an expression assign to #${name}.`);
      context.setVariable(name, convertFor(null, value, Type.wildcard()));
      assigned.set(context, (assigned.get(context) ?? new Map<string, TypedValue>()).set(name, value));
    },
  );
}
