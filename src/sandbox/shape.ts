import { counted } from '../../core/explain/timeline/sentence.ts';
import { groupBy } from '../../core/lang/groups.ts';

/** A type as data. The numbers are places in the table of shapes. */
export type Shape =
  | { is: 'anything' | 'undefined' | 'string' | 'number' }
  | { is: 'exactly'; value: string | number | boolean | null }
  | { is: 'union'; options: number[] }
  | { is: 'array' | 'record'; item: number }
  | { is: 'tuple'; items: number[] }
  | { is: 'object'; fields: Record<string, number> };

export interface ShapeTable {
  shapes: Shape[];
  reply: number;
  event: number;
  class: number;
}

export const MAX_TEXT = 20_000;
const MAX_DEPTH = 64;

/** What a reader gives for a value that does not have its shape. */
export const MISFIT = Symbol('misfit');

type Reader = (value: unknown, depth: number) => unknown;

/** Gives a reader for each shape. It copies parsed JSON, less unknown fields and with overlong text cut. */
export function readersOf(shapes: Shape[]): ((value: unknown) => unknown)[] {
  const read = (place: number, value: unknown, depth: number): unknown =>
    depth > MAX_DEPTH ? MISFIT : readers[place](value, depth + 1);

  function readItems(items: unknown[], placeAt: (index: number) => number, depth: number): unknown[] | typeof MISFIT {
    const copy = items.map((item, index) => read(placeAt(index), item, depth));
    return copy.includes(MISFIT) ? MISFIT : copy;
  }

  function objectReader(fields: Record<string, number>): Reader {
    // Tags come first, so that the wrong member of a union is given up at once.
    const isTag = (place: number): number => Number(shapes[place].is === 'exactly');
    const ordered = Object.entries(fields).sort(([, a], [, b]) => isTag(b) - isTag(a));
    return (value, depth) => {
      if (!isObject(value)) return MISFIT;
      const copy: Record<string, unknown> = {};
      for (const [name, place] of ordered) {
        const field = read(place, Object.hasOwn(value, name) ? value[name] : undefined, depth);
        if (field === MISFIT) return MISFIT;
        if (field !== undefined) copy[name] = field;
      }
      return copy;
    };
  }

  /** There are many kinds of event, so a member whose `type` is another is not tried. */
  function unionReader(options: number[]): Reader {
    const byType = groupBy(options, (option): unknown => {
      const shape = shapes[option];
      const tag = shape.is === 'object' ? shapes[shape.fields.type] : undefined;
      return tag?.is === 'exactly' ? tag.value : undefined;
    });
    const open = byType.get(undefined) ?? [];
    const tried = new Map(
      [...byType.keys()].map((type) => [
        type,
        options.filter((each) => byType.get(type)!.includes(each) || open.includes(each)),
      ]),
    );
    return (value, depth) => {
      for (const option of (isObject(value) && tried.get(value.type)) || open) {
        const copy = readers[option](value, depth);
        if (copy !== MISFIT) return copy;
      }
      return MISFIT;
    };
  }

  function readerOf(shape: Shape): Reader {
    switch (shape.is) {
      case 'anything':
        return (value) => value;
      case 'undefined':
        return (value) => (value === undefined ? value : MISFIT);
      case 'string':
        return (value) => (typeof value === 'string' ? shortened(value) : MISFIT);
      case 'number':
        return (value) => (Number.isFinite(value) ? value : MISFIT);
      case 'exactly':
        return (value) => (value === shape.value ? value : MISFIT);
      case 'union':
        return unionReader(shape.options);
      case 'array':
        return (value, depth) => (Array.isArray(value) ? readItems(value, () => shape.item, depth) : MISFIT);
      case 'tuple':
        return (value, depth) =>
          Array.isArray(value) && value.length === shape.items.length
            ? readItems(value, (index) => shape.items[index], depth)
            : MISFIT;
      case 'record':
        return (value, depth) => {
          if (!isObject(value)) return MISFIT;
          const items = readItems(Object.values(value), () => shape.item, depth);
          return items === MISFIT ? MISFIT : Object.fromEntries(Object.keys(value).map((key, at) => [key, items[at]]));
        };
      case 'object':
        return objectReader(shape.fields);
    }
  }

  const readers = shapes.map(readerOf);
  return readers.map((reader) => (value) => reader(value, 0));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shortened(text: string): string {
  if (text.length <= MAX_TEXT) return text;
  return `${text.slice(0, MAX_TEXT)}… (${counted(text.length - MAX_TEXT, 'more character')})`;
}
