import { BeanInstantiationException, FatalBeanException } from '../beans/index.ts';
import { propertiesOf, type BeanProperty } from '../beans/index.ts';
import {
  getClass,
  Halt,
  IllegalArgumentException,
  isClassLike,
  toClass,
  type Class,
  type ClassLike,
} from '../lang/index.ts';

const SIMPLE =
  /^java\.(lang\.(CharSequence|Number|Boolean|Character|Class)|util\.(Date|Locale|UUID|Currency|TimeZone)|time\.|net\.UR[IL]$)/;

/** @java org.springframework.beans */
export class BeanUtils {
  private constructor() {}

  /**
   * Copies each property that both have, nulls too, and the very same objects. One whose types differ is passed over in
   * silence. The rest are the names to leave out.
   */
  static copyProperties(source: unknown, target: unknown, ...ignored: (string | ClassLike)[]): void {
    if (source == null || target == null)
      throw new IllegalArgumentException('copyProperties needs a source and a target.');
    const editable = ignored.find(isClassLike);
    for (const to of propertiesOf(editable ? toClass(editable) : getClass(target)).values()) {
      const read = readerOf(source, to);
      if (!to.writer || !read || ignored.includes(to.name)) continue;
      try {
        to.write(target, read());
      } catch (error) {
        throw error instanceof Halt
          ? error
          : new FatalBeanException(`The property ${to.name} could not be copied.`, error);
      }
    }
  }

  static instantiateClass<T>(type: ClassLike<T>): T {
    const own = toClass(type);
    const constructor = own
      .getDeclaredConstructors()
      .find((each) => each.getParameters().every((one) => one.isOmissible()));
    if (own.isAbstract()) throw new BeanInstantiationException(own, 'It is abstract, or an interface.');
    if (!constructor) throw new BeanInstantiationException(own, 'It has no constructor without parameters.');
    try {
      return constructor.newInstance() as T;
    } catch (error) {
      throw error instanceof Halt ? error : new BeanInstantiationException(own, 'Its constructor threw.', error);
    }
  }

  /** A primitive, text, a number, a date, an enum or the like. */
  static isSimpleValueType(type: ClassLike): boolean {
    const own: Class = toClass(type).boxed();
    return (
      own.isEnum() ||
      own.getName() === 'java.lang.String' ||
      [...own.supertypes()].some((each) => SIMPLE.test(each.getName()))
    );
  }
  static isSimpleProperty(type: ClassLike): boolean {
    return BeanUtils.isSimpleValueType(toClass(type).componentType ?? type);
  }
}

/** A record's components count as properties. */
function readerOf(source: unknown, to: BeanProperty): (() => unknown) | undefined {
  const type = getClass(source);
  const from = propertiesOf(type).get(to.name);
  const accessor = type.descriptor.components?.includes(to.name) ? type.getDeclaredMethod(to.name) : undefined;
  const given = from?.reader ? from.typeOf(from.reader) : accessor?.getGenericReturnType();
  if (!given || given.array !== to.type.array || !to.type.isAssignableFrom(given, true)) return undefined;
  return from?.reader ? () => from.read(source) : () => accessor!.invoke(source);
}
