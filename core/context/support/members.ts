// For the built-in beans that name a method or a field in text.
import { ClassLoader, IllegalArgumentException, type Class } from '../../lang/index.ts';

/** `com.acme.Till.total` as the class and the member's name. */
export function splitMember(qualified: string, property: string): [type: Class, member: string] {
  const [, className, member] = /^(.+)\.([^.]+)$/.exec(qualified.replace(/\s/g, '')) ?? [];
  if (!member) throw new IllegalArgumentException(`${property} needs a class and a name, as in com.acme.Till.total.`);
  return [ClassLoader.current.loadClass(className), member];
}

/** Whether a member that is not found may be there all the same. Only a part of the JDK and of Spring is here. */
export function mayHaveUnseenMembers(type: Class): boolean {
  const isPartial = ClassLoader.current.standIns && type.descriptor.origin === 'built-in';
  return isPartial || type.hasUnknownSupertypes() || (type.isHollow() && type.descriptor.origin === 'generated');
}
