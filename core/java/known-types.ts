import { packageOf, unqualified } from '../lang/names.ts';
import { LOMBOK_TYPES } from './lombok/index.ts';

/** Common types of the JDK and of libraries that the container has no class for, so that a wildcard import still finds them. */
const KNOWN_TYPES: Record<string, string[]> = {
  'java.lang':
    'Override Deprecated SuppressWarnings FunctionalInterface SafeVarargs Cloneable Enum Record Error Thread InterruptedException StringBuilder Process ProcessBuilder ProcessHandle Module ModuleLayer StackWalker ThreadGroup ClassValue SecurityManager Readable ScopedValue Package ThreadLocal InheritableThreadLocal IO'.split(
      ' ',
    ),
  'java.util': 'Optional Queue Deque Iterator Comparator Calendar Enumeration SortedSet SortedMap'.split(' '),
  'java.lang.annotation':
    'Retention RetentionPolicy Target ElementType Documented Inherited Repeatable Annotation'.split(' '),
  ...LOMBOK_TYPES,
  'org.apache.ibatis.annotations': ['Mapper'],
};

export function isKnownType(name: string): boolean {
  return Object.hasOwn(KNOWN_TYPES, packageOf(name)) && KNOWN_TYPES[packageOf(name)].includes(unqualified(name));
}
