// Which members a class has, given what it and its supertypes declare. `Class` keeps the answers.
import type { ConstructorDescriptor, MemberDescriptor } from './descriptors.ts';
import { NoSuchMethodException } from './exceptions.ts';
import { addToGroup, groupBy } from './groups.ts';
import { ClassConstructor, Method, toClass, type Class, type ClassLike } from './reflection.ts';

const DEFAULT_CONSTRUCTOR: ConstructorDescriptor = { name: 'constructor', parameters: [] };

export function findConstructors(type: Class): ClassConstructor[] {
  const declaring = type.hierarchy().find((each) => each.descriptor.constructors);
  const declared = declaring?.descriptor.constructors ?? [];
  const usable = declaring === type ? declared : declared.filter(({ name }) => name === 'constructor');
  return (usable.length > 0 ? usable : [DEFAULT_CONSTRUCTOR]).map((each) => new ClassConstructor(type, each));
}

/** Its own and its inherited methods by name, less those that are overridden. */
export function findOverloads(type: Class): Map<string, Method[]> {
  const byName = new Map<string, Method[]>();
  for (const owner of type.supertypes()) {
    for (const method of owner.getDeclaredMethods()) {
      const namesakes = byName.get(method.getName());
      const isHidden = namesakes?.some((lower) => lower.getDeclaringClass() !== owner && lower.overrides(method));
      if (!isHidden) addToGroup(byName, method.getName(), method);
    }
  }
  return byName;
}

/** The methods that it declares as Java sees them, by name. */
export function findJavaMethods(type: Class): Map<string, Method[]> {
  return new Map([
    ...groupBy(type.getDeclaredMethods(), (method) => method.getName()),
    ...groupBy(type.inJava?.methods?.map((each) => new Method(type, each)) ?? [], (method) => method.getName()),
  ]);
}

const isAnnotated = ({ annotations }: MemberDescriptor): boolean => annotations !== undefined;

export function declaresAnnotatedMember({ descriptor }: Class): boolean {
  return descriptor.fields?.some(isAnnotated) || descriptor.methods?.some(isAnnotated) || false;
}

/** The types may be left out where there are no overloads. */
export function overloadTaking<E extends Method | ClassConstructor>(
  owner: Class,
  overloads: E[],
  parameterTypes: ClassLike[],
  what: string,
): E {
  const wanted = parameterTypes.map(toClass);
  const chosen =
    wanted.length === 0 && overloads.length === 1 ? overloads[0] : overloads.find((each) => each.takes(wanted));
  if (!chosen) throw new NoSuchMethodException(`${owner.getName()} has no ${what}(${wanted.join(', ')}).`);
  return chosen;
}
