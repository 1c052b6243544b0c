import { addToGroup } from '../../lang/groups.ts';
import { Field, getClass, isHollowObject, type Class, type Method, type Type } from '../../lang/index.ts';
import { some } from '../../lang/lists.ts';
import { capitalize, decapitalize, uncapitalize } from '../../lang/names.ts';

/** A JavaBeans property: `setFullName(v)`, an accessor or a public field. */
export class BeanProperty {
  #type?: Type;

  constructor(
    readonly name: string,
    private readonly owner: Class,
    /** Every overload of the setter, or the field. */
    readonly writers: readonly (Method | Field)[],
    readonly reader: Method | Field | null,
  ) {}

  get writer(): Method | Field | null {
    return this.writers[0] ?? null;
  }

  get type(): Type {
    return (this.#type ??= this.typeOf((this.writer ?? this.reader) as Method | Field));
  }

  /** Where its annotations may be. */
  get members(): (Method | Field | null)[] {
    return [this.reader, this.writer, this.owner.findField(this.name)];
  }

  typeOf(member: Method | Field): Type {
    if (member instanceof Field) return member.getGenericType(this.owner);
    return member.getParameters()[0]?.getGenericType(this.owner) ?? member.getGenericReturnType(this.owner);
  }

  /** Among overloaded setters, the one that takes this value as it is. */
  typeFor(value: unknown): Type {
    if (this.writers.length < 2) return this.type;
    return this.writers.map((writer) => this.typeOf(writer)).find((type) => type.raw.isInstance(value)) ?? this.type;
  }

  read(bean: unknown): unknown {
    return (this.reader instanceof Field ? this.reader.get(bean) : this.reader?.invoke(bean)) ?? null;
  }

  write(bean: unknown, value: unknown): void {
    const writer = this.writer as Method | Field;
    if (writer instanceof Field) writer.set(bean, value);
    else if (writer.getDeclaringClass().isHollow() && getClass(bean).isHollow()) record(bean, this.name, value);
    else callSetter(writer, bean, value);
  }
}

/** That a built-in setter cannot use an unknown value says nothing about the real one. */
function callSetter(setter: Method, bean: unknown, value: unknown): void {
  try {
    setter.invoke(bean, ...setter.spread([value]));
  } catch (error) {
    const isBuiltIn = setter.getDeclaringClass().descriptor.origin === 'built-in';
    if (!(isBuiltIn && error instanceof TypeError && [value].flat().some(isHollowObject))) throw error;
  }
}

/** A setter that does not run leaves the value on the object, where the trace can show it. */
export function record(bean: unknown, name: string, value: unknown): void {
  const hasNamesake = ({ descriptor }: Class): boolean =>
    descriptor.methods?.some((each) => each.name === name) ?? false;
  if (typeof bean !== 'object' || bean === null || some(getClass(bean).supertypes(), hasNamesake)) return;
  Object.defineProperty(bean, name, { value, enumerable: true, writable: true, configurable: true });
}

const cache = new WeakMap<Class, Map<string, BeanProperty>>();

/** The properties of a class, in alphabetical order. */
export function propertiesOf(type: Class): ReadonlyMap<string, BeanProperty> {
  let properties = cache.get(type);
  if (!properties) cache.set(type, (properties = introspect(type)));
  return properties;
}

/** The first letter may be of either case, as `xIndex` and `XIndex` both mean `setXIndex`. */
export function findProperty(type: Class, name: string): BeanProperty | undefined {
  const properties = propertiesOf(type);
  return properties.get(name) ?? properties.get(uncapitalize(name)) ?? properties.get(capitalize(name));
}

function introspect(type: Class): Map<string, BeanProperty> {
  const setters = new Map<string, Method[]>();
  const getters = new Map<string, Method>();
  for (const method of type.getMethods()) {
    const [, prefix, rest] = /^(set|get|is)(.+)$/.exec(method.getName()) ?? [];
    if (!prefix || (method.isStatic() && prefix !== 'set')) continue;
    const name = decapitalize(rest);
    if (prefix === 'set' && method.getParameterCount() === 1) addToGroup(setters, name, method);
    if (prefix !== 'set' && method.getParameterCount() === 0) getters.set(name, method);
  }
  const fields = new Map<string, Field>();
  for (const owner of type.supertypes()) {
    // In Java a public field is no property.
    if (owner.descriptor.origin === 'java') continue;
    for (const field of owner.getDeclaredFields()) {
      if (field.isPublic() && !field.isStatic() && !fields.has(field.getName())) fields.set(field.getName(), field);
    }
  }
  const names = [...new Set([...setters.keys(), ...getters.keys(), ...fields.keys()])].sort();
  return new Map(
    names.map((name) => {
      const field = fields.get(name);
      const writers = setters.get(name) ?? (field && !field.isFinal() ? [field] : []);
      return [name, new BeanProperty(name, type, writers, getters.get(name) ?? field ?? null)];
    }),
  );
}
