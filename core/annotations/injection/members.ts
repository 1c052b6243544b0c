// Finding the annotated members of a class, and putting values into them.
import { MutablePropertyValues, record, type PropertyValues } from '../../beans/index.ts';
import { Field, isHollowObject, type Class, type Method } from '../../lang/index.ts';
import { decapitalize } from '../../lang/names.ts';
import { tracer } from '../../trace/index.ts';
import type { Merged } from '../metadata/merged.ts';

export interface Marked {
  member: Field | Method;
  mark: Merged;
}

/** Superclasses first, and in each class its fields before its methods. An overridden method no longer counts. */
export function markedMembers(type: Class, markOf: (member: Field | Method) => Merged | undefined): Marked[] {
  const found: Marked[] = [];
  function consider(member: Field | Method): void {
    const mark = member.descriptor.annotations?.length ? markOf(member) : undefined;
    if (mark && !isOverridden(member, type) && !isOverloadOf(found.at(-1), member)) found.push({ member, mark });
  }
  if (!type.hasAnnotatedMembers()) return found;
  for (const owner of type.hierarchy().toReversed()) {
    if (!owner.hasAnnotatedMembers()) continue;
    owner.getDeclaredFields().forEach(consider);
    localMethodsOf(owner).forEach(consider);
  }
  return found;
}

/** Those that a class declares, and the default methods of the interfaces that it names. */
export function localMethodsOf(type: Class): Method[] {
  const inherited = type
    .getInterfaces()
    .flatMap((each) => (each.descriptor.origin === 'java' ? each.getDeclaredMethods() : []));
  return [...type.getDeclaredMethods(), ...inherited.filter((method) => !method.isAbstract())];
}

function isOverridden(member: Field | Method, type: Class): boolean {
  if (member instanceof Field || member.getDeclaringClass() === type || member.getVisibility() === 'private')
    return false;
  return !type.allMethods().includes(member);
}

/** TypeScript's overload signatures share one body and one annotation. */
function isOverloadOf(previous: Marked | undefined, member: Field | Method): boolean {
  const owner = member.getDeclaringClass();
  return (
    owner.descriptor.origin === 'typescript' &&
    previous?.member.getDeclaringClass() === owner &&
    previous.member.getName() === member.getName()
  );
}

/** The property that a setter or an accessor writes. */
export function propertyOf(member: Field | Method): string | null {
  if (member instanceof Field) return member.descriptor.accessor ? member.getName() : null;
  const isSetter = /^set./.test(member.getName()) && member.getParameterCount() === 1;
  return isSetter ? decapitalize(member.getName().slice(3)) : null;
}

/** A setter is called once: the definition's value beats an annotation's, and the first annotation beats the rest. */
export function claimProperty({ member, mark }: Marked, values: PropertyValues, beanName: string): boolean {
  const property = propertyOf(member);
  if (property === null) return true;
  if (values.getPropertyValue(property)) {
    const reason = `The definition sets ${property}, which takes precedence over @${mark.type.getSimpleName()} on its setter.`;
    tracer?.emit({ type: 'skipped', what: 'injection', bean: beanName, reason, source: mark.source });
    return false;
  }
  const claims = claimsOn(values);
  if ((claims.get(property) ?? mark.type) !== mark.type) return false;
  claims.set(property, mark.type);
  if (values instanceof MutablePropertyValues) values.registerProcessedProperty(property);
  return true;
}

/** The values of a definition serve all of its instances, so a claim remembers which annotation made it. */
const claims = new WeakMap<PropertyValues, Map<string, Class>>();

function claimsOn(values: PropertyValues): Map<string, Class> {
  return claims.get(values) ?? claims.set(values, new Map()).get(values)!;
}

export function writeMember(member: Field | Method, bean: unknown, args: unknown[]): void {
  const property = member instanceof Field ? member.getName() : propertyOf(member);
  if (isHollowObject(bean)) return property === null ? undefined : record(bean, property, args[0]);
  if (member instanceof Field) member.set(bean, args[0]);
  else member.invoke(bean, ...member.spread(args));
}
