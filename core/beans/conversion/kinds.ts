import { COLLECTION, getClass, isHollowObject, ITERABLE, UNKNOWN_CLASS, type Class } from '../../lang/index.ts';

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
  return (
    type.descriptor.origin === 'built-in' &&
    (type.getName() === ITERABLE || type.supertypes().has(type.loader.resolve(COLLECTION)))
  );
}

/** Text, a number, an enum or the like. */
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

/** The JDK's other values, for which there is no conversion between all and all. */
const VALUES =
  /^java\.(time\.(temporal\.Temporal|ZoneId)|io\.File|nio\.(file\.Path|charset\.Charset)|util\.(UUID|Currency|TimeZone|regex\.Pattern))$/;

/** A value rather than a collaborator, so autowiring by name or type leaves it alone. */
export function isValueType(type: Class): boolean {
  return isSimpleType(type) || [...type.supertypes()].some((each) => VALUES.test(each.getName()));
}
