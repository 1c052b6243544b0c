// How a binder, or a wrapper that is set up like one, reaches properties: by fields, growing, and with editors for paths.
import {
  BeanProperty,
  BeanWrapperImpl,
  InvalidPropertyException,
  isCollectionType,
  NullValueInNestedPathException,
  SimpleTypeConverter,
  type WrapperSettings,
} from '../../../../beans/index.ts';
import type { GenericConversionService } from '../../../../context/index.ts';
import type { PropertyEditor } from '../../../../jdk/index.ts';
import { classOf, MAP, toClass, toJava, type Class, type Type } from '../../../../lang/index.ts';
import { withFewerKeys } from './message-codes.ts';

export function fieldProperty(type: Class, name: string): BeanProperty | undefined {
  const field = type.findField(name);
  return field ? new BeanProperty(name, type, [field], field) : undefined;
}

export class Access {
  find?: WrapperSettings['find'];
  grows = false;
  growthLimit = 2 ** 31 - 1;
  readonly #ofPaths = new Map<string, { type: Class | null; editor: PropertyEditor }>();

  constructor(readonly converter: SimpleTypeConverter = new SimpleTypeConverter()) {}

  around(target: unknown): BeanWrapperImpl {
    return this.setUp(new BeanWrapperImpl(target, this.converter));
  }

  setUp(wrapper: BeanWrapperImpl): BeanWrapperImpl {
    wrapper.settings = {
      find: this.find,
      grow: (path) => this.grows && this.#grow(wrapper.getWrappedInstance(), path),
      converterFor: (path, type) => this.converterFor(path, type),
    };
    return wrapper;
  }

  registerCustomEditor(type: Class | null, path: string | null, editor: PropertyEditor): void {
    if (path === null) this.converter.addEditor(type!, () => editor);
    else this.#ofPaths.set(path, { type, editor });
  }

  findCustomEditor(type: Class | null, path: string | null): PropertyEditor | undefined {
    const own = withFewerKeys(path ?? '')
      .map((each) => this.#ofPaths.get(each))
      .find(Boolean);
    if (own && (!own.type || !type || own.type.isAssignableFrom(type))) return own.editor;
    return type ? (this.converter.editors.get(type) ?? this.converter.editors.get(type.boxed()))?.() : undefined;
  }

  /** The editor of a collection's path may be for its elements. */
  converterFor(path: string, type: Type): SimpleTypeConverter {
    const own = new SimpleTypeConverter();
    for (const { raw } of [type, ...type.args]) {
      const editor = this.findCustomEditor(raw, path);
      if (editor) own.addEditor(raw, () => editor);
    }
    return own.editors.size > 0 ? own : this.converter;
  }

  /** The value as text, if an editor or the conversion service writes it. */
  format(value: unknown, path: string, type: Type | undefined): unknown {
    const editor = type && (this.findCustomEditor(type.raw, path) ?? editorNamedAfter(type.raw));
    editor?.setValue(value);
    const service = this.converter.conversionService as GenericConversionService | null;
    const text = toClass(String).type;
    if (value === null) return editor?.getAsText() ?? (type && service?.registeredFor?.(type, text)?.ofNull) ?? null;
    const print = type && service?.conversion?.(type, text);
    return editor?.getAsText() ?? (print ? print(value) : value);
  }

  /** Makes each object, list and map that is missing on the way, and the elements that come before an index. */
  #grow(target: unknown, path: string): void {
    const plain = new BeanWrapperImpl(target, this.converter);
    plain.settings = { find: this.find };
    for (const { 0: step, 1: key, index } of path.matchAll(/\.|\[([^\]]*)\]/g)) {
      const before = path.slice(0, index);
      const place = plain.placeAt(before);
      if (!place?.isReadable) return;
      if (plain.getPropertyValue(before) === null) plain.setPropertyValue(before, emptyOf(plain, before, place.type));
      const holder = plain.getPropertyValue(before);
      if (key === undefined || !Array.isArray(holder) || Number(key) < holder.length) continue;
      if (Number(key) >= this.growthLimit)
        throw new InvalidPropertyException(
          plain.getWrappedClass(),
          path,
          `A list grows to ${this.growthLimit} elements at most.`,
        );
      const isLast = index + step.length === path.length;
      if (isLast && !place.type.array) continue;
      const more = Array.from({ length: Number(key) + 1 - holder.length }, () =>
        isLast ? blankOf(place.type.arg(0)) : emptyOf(plain, before, place.type.arg(0)),
      );
      if (place.type.array) plain.setPropertyValue(before, toJava([...holder, ...more], place.type));
      else holder.push(...more);
    }
  }
}

export const isMap = ({ raw }: Type): boolean => raw.loader.resolve(MAP).isAssignableFrom(raw);

/** What a variable of that type holds before it is set. */
export const blankOf = ({ raw }: Type): unknown =>
  !raw.isPrimitive() ? null : raw.getName() === 'boolean' ? false : 0;

function emptyOf(wrapper: BeanWrapperImpl, path: string, type: Type): unknown {
  if (isMap(type)) return new Map();
  if (isCollectionType(type.raw)) return [];
  const constructor = type.raw.getDeclaredConstructors().find((each) => each.getParameterCount() === 0);
  if (constructor && !type.raw.isAbstract()) return constructor.newInstance();
  throw new NullValueInNestedPathException(
    wrapper.getWrappedClass(),
    path,
    `No empty ${type} can be made for '${path}'.`,
  );
}

function editorNamedAfter(type: Class): PropertyEditor | undefined {
  const found = type.descriptor.origin === 'built-in' ? null : type.loader.find(`${type.getName()}Editor`);
  return found && classOf<PropertyEditor>().isAssignableFrom(found)
    ? (new found.runtime() as PropertyEditor)
    : undefined;
}
