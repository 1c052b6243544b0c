import { getClass, ITERABLE, isHollowObject, UNKNOWN_CLASS, type Class } from '../../lang/index.ts';

const SIMPLE_SUPERTYPES = new Set([
  'java.lang.CharSequence',
  'java.lang.Number',
  'java.lang.Boolean',
  'java.lang.Character',
  'java.lang.Class',
  'java.util.Date',
  'java.util.Locale',
  'java.net.URL',
  'java.net.URI',
]);

/** A list, a set, or a supertype of both. A class of the user's that implements one is not among them. */
export function isCollectionType(type: Class): boolean {
  return type.descriptor.origin === 'built-in' && type.supertypes().has(type.loader.resolve(ITERABLE));
}

/** A value rather than a collaborator, so autowiring by name or type leaves it alone. */
export function isSimpleType(type: Class): boolean {
  return type.isEnum() || [...type.boxed().supertypes()].some((each) => SIMPLE_SUPERTYPES.has(each.getName()));
}

/** For a value that is not known to be of a type: whether too little is known about it to say that it is not. */
export function mayBeOfType(value: unknown, type: Class): boolean {
  if (type.isStandIn()) return true;
  if (!isHollowObject(value)) return getClass(value).hasUnknownSupertypes();
  const actual = getClass(value);
  // An interface proxy is of no class, whatever is behind it.
  if (actual.getSimpleName().startsWith('$Proxy') && !type.isInterface()) return false;
  // What a hollow factory method returns may be any subtype of what it declares.
  return (
    actual.getName() === UNKNOWN_CLASS || actual.hasUnknownSupertypes() || actual.descriptor.origin === 'generated'
  );
}
