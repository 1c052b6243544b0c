// Selection, projection and new arrays.
import { entriesOf, MAP_ENTRY, type MapEntry } from '../../jdk/index.ts';
import {
  arrayOf,
  ClassLoader,
  getClass,
  ITERABLE,
  JavaArray,
  LIST,
  MAP,
  OBJECT,
  Type,
  type Class,
} from '../../lang/index.ts';
import { fail } from '../exceptions.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { anyHollow, builtIn, inJava, listOf, mapOf, typed, TypedValue, unknown } from '../typed-value.ts';
import { callMethod } from './calls.ts';
import { convert, convertTo, elementsOf } from './conversion.ts';
import { MAX_ELEMENTS } from './places.ts';

type Each = (item: TypedValue) => TypedValue;

/** The elements of a collection, or the entries of a map. */
function itemsOf(target: TypedValue, operation: string): TypedValue[] {
  if (target.value instanceof Map) {
    const keyType = target.argument(MAP, 0) ?? Type.wildcard();
    return entriesOf(target.value).map((entry) => {
      const valueType = target.element(entry.key, entry.value).type ?? Type.wildcard();
      return typed(entry, new Type(builtIn(MAP_ENTRY), [keyType, valueType]));
    });
  }
  if (!elementsOf(target) && target.is(ITERABLE)) return iterated(target);
  return elementsOf(target) ?? fail(`${operation} needs a collection or a map, and this is ${target.description}.`);
}

function iterated(target: TypedValue): TypedValue[] {
  if (Symbol.iterator in Object(target.value))
    return Array.from(target.value as Iterable<unknown>, (each, at) => target.element(at, each));
  const items: TypedValue[] = [];
  const iterator = callMethod(target, 'iterator', [], 'all');
  while (callMethod(iterator, 'hasNext', [], 'all').value) items.push(callMethod(iterator, 'next', [], 'all'));
  return items;
}

export function project(target: TypedValue, each: Each): TypedValue {
  return anyHollow(target) ? unknown() : sameKind(target, itemsOf(target, 'A projection').map(each));
}

/** From an array of Java's comes an array of the nearest class that the elements share, and from all else a list. */
function sameKind(target: TypedValue, items: TypedValue[], isSelection: boolean = false): TypedValue {
  const given = target.type?.array && ClassLoader.current.runsJava ? inJava(target) : target.value;
  if (!(given instanceof JavaArray)) return listOf(items, isSelection && target.type?.array);
  const classes = isSelection
    ? [getClass(given).componentType!.boxed()]
    : items.flatMap((each) => (each.value === null ? [] : each.javaClass));
  const shared =
    classes[0]?.hierarchy().find((type) => classes.every((each) => type.isAssignableFrom(each))) ?? builtIn(OBJECT);
  return typed(arrayOf(shared, items.map(inJava)), new Type(builtIn(LIST), [shared.type], false, true));
}

export function select(target: TypedValue, which: NodeOf<'selection'>['which'], test: Each): TypedValue {
  if (anyHollow(target)) return unknown();
  let chosen: TypedValue[] = [];
  for (const item of itemsOf(target, 'A selection')) {
    const verdict = test(item);
    if (anyHollow(verdict)) return unknown();
    if (typeof verdict.value !== 'boolean')
      fail(`The condition of a selection must be true or false, but it gave ${verdict.description}.`);
    if (verdict.value) chosen.push(item);
    if (verdict.value && which === 'first') break;
  }
  if (which !== 'all' && chosen.length === 0) return TypedValue.NULL;
  if (which !== 'all') chosen = chosen.slice(-1);
  if (!(target.value instanceof Map)) return which === 'all' ? sameKind(target, chosen, true) : chosen[0];
  const entries = chosen.map((item) => item.value as MapEntry);
  return mapOf(entries.map(({ key, value }) => [typed(key), target.element(key, value)]));
}

export function newArray(component: Class, sizes: (TypedValue | null)[], elements: TypedValue[] | null): TypedValue {
  if (anyHollow(...sizes.filter((size) => size !== null))) return unknown();
  const type = sizes.reduce((inner) => new Type(builtIn(LIST), [inner], false, true), component.type);
  const lengths = sizes.map((size) => size && convertTo<number>(size, 'int'));
  if (elements) {
    if (sizes.length > 1) fail('Only an array of one dimension can list its elements.');
    if ((lengths[0] ?? elements.length) !== elements.length)
      fail(`The array has size ${lengths[0]}, but lists ${elements.length}.`);
    return typed(
      elements.map((element) => convert(element, component.type)),
      type,
    );
  }
  let total = 1;
  for (const length of lengths) {
    if (length === null || length < 0) fail('A new array needs a size of 0 or more, or a list of its elements.');
    if ((total *= length) >= MAX_ELEMENTS) fail(`A new array must have fewer than ${MAX_ELEMENTS} elements.`);
  }
  const zero = component.isPrimitive() ? ({ boolean: false, char: '\0' }[component.getName()] ?? 0) : null;
  const filled = (depth: number): unknown =>
    depth === lengths.length ? zero : Array.from({ length: lengths[depth] ?? 0 }, () => filled(depth + 1));
  return typed(filled(0), type);
}
