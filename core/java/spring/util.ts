// Spring's helpers. They are given values as Java holds them, so that an Integer stays unlike a Long.
import { caller } from '../../jdk/java/calls.ts';
import { charsetOf, type Charset } from '../../jdk/java/io/charsets.ts';
import { newHashMap } from '../../jdk/java/util/collections/hash-maps.ts';
import {
  ABSTRACT,
  arrayOf,
  declare,
  erasureOf,
  JavaArray,
  lambda,
  OBJECT,
  overloads,
  toClass,
  Type,
  type Class,
  type ClassConstructor,
  type ClassLike,
  type Field,
  type Members,
  type Method,
} from '../../lang/index.ts';
import {
  Assert,
  BeanUtils,
  ClassUtils,
  CollectionUtils,
  ObjectUtils,
  ReflectionUtils,
  ResolvableType,
  StringUtils,
} from '../../util/index.ts';
import { byName, SPRING } from './members.ts';

const UTIL = `${SPRING}.util`;

/** Static methods whose bodies are those of the same names, with nothing converted. `signatures` has `;` between them. */
function statics(helper: ClassLike, signatures: string, more: Members = {}): void {
  const members = signatures.split(/;\s*/).map((signature) => {
    const body = Reflect.get(helper, /(\w+)\(/.exec(signature)![1]) as (...args: unknown[]) => unknown;
    const spreading = (...args: unknown[]): unknown =>
      body(...args.slice(0, -1), ...((args.at(-1) as unknown[] | null) ?? []));
    return [`static ${signature.trim()}`, signature.includes('...') ? spreading : body];
  });
  declare(`abstract class ${toClass(helper).getName()}`, { ...(Object.fromEntries(members) as Members), ...more });
}

const character = String.fromCharCode;

statics(
  StringUtils,
  `boolean hasText(CharSequence str); boolean hasText(String str); boolean hasLength(CharSequence str); boolean hasLength(String str);
   boolean containsWhitespace(CharSequence str); String truncate(CharSequence text); String truncate(CharSequence text, int threshold);
   String unqualify(String name); String[] toStringArray(Collection<String> collection);
   String collectionToDelimitedString(Collection<?> coll, String delim); String collectionToCommaDelimitedString(Collection<?> coll);
   String collectionToDelimitedString(Collection<?> coll, String delim, String prefix, String suffix);
   String arrayToDelimitedString(Object[] arr, String delim); String arrayToCommaDelimitedString(Object[] arr);
   String[] tokenizeToStringArray(String str, String delimiters);
   String[] tokenizeToStringArray(String str, String delimiters, boolean trimTokens, boolean ignoreEmptyTokens);
   String[] delimitedListToStringArray(String str, String delimiter);
   String[] delimitedListToStringArray(String str, String delimiter, String charsToDelete)`,
  {
    'static String unqualify(String name, char separator)': (name: string, code: number) =>
      StringUtils.unqualify(name, character(code)),
    'static String trimLeadingCharacter(String str, char leading)': (text: string, code: number) =>
      StringUtils.trimLeadingCharacter(text, character(code)),
    'static String trimTrailingCharacter(String str, char trailing)': (text: string, code: number) =>
      StringUtils.trimTrailingCharacter(text, character(code)),
  },
);

const CHECKS =
  `state(boolean holds; isTrue(boolean holds; isNull(Object object; notNull(Object object; hasLength(String text;
  hasText(String text; doesNotContain(String text, String part; notEmpty(Object[] array; notEmpty(Collection<?> collection;
  notEmpty(Map<?, ?> map; noNullElements(Object[] array; noNullElements(Collection<?> collection;
  isInstanceOf(Class<?> type, Object object; isAssignable(Class<?> superType, Class<?> subType`.split(/;\s*/);

statics(
  Assert,
  [
    ...CHECKS.flatMap((check) => [`void ${check}, String message)`, `void ${check}, Supplier<String> message)`]),
    ...CHECKS.slice(-2).map((check) => `void ${check})`),
  ].join(';'),
);

statics(
  ObjectUtils,
  `boolean isEmpty(Object obj); boolean isEmpty(Object[] array); boolean nullSafeEquals(Object o1, Object o2);
   int nullSafeHashCode(Object obj); String nullSafeToString(Object obj); String nullSafeClassName(Object obj);
   String getDisplayString(Object obj); boolean containsElement(Object[] array, Object element); Object unwrapOptional(Object obj)`,
  {
    'static boolean isArray(Object obj)': (value: unknown) => value instanceof JavaArray,
    'static int nullSafeHash(Object... elements)': ObjectUtils.nullSafeHashCode,
  },
);

statics(
  CollectionUtils,
  `boolean isEmpty(Collection<?> collection); boolean isEmpty(Map<?, ?> map); boolean hasUniqueObject(Collection<?> collection);
   boolean containsInstance(Collection<?> collection, Object element); boolean containsAny(Collection<?> source, Collection<?> candidates);
   <E> E findFirstMatch(Collection<?> source, Collection<E> candidates); List<?> arrayToList(Object source);
   <T> T firstElement(List<T> list); <T> T firstElement(Set<T> set); <T> T lastElement(List<T> list); <T> T lastElement(Set<T> set)`,
  { 'static <K, V> HashMap<K, V> newHashMap(int expectedSize)': newHashMap },
);

statics(
  ClassUtils,
  `Class<?> forName(String name, ClassLoader classLoader) throws ClassNotFoundException;
   String getShortName(Class<?> clazz); String getShortName(String className);
   String getPackageName(Class<?> clazz); String getPackageName(String className);
   Class<?> getUserClass(Object instance); Class<?> getUserClass(Class<?> clazz); boolean isAssignableValue(Class<?> type, Object value)`,
  {
    'static Set<Class<?>> getAllInterfacesAsSet(Object instance)': (value: unknown) =>
      new Set(ClassUtils.getAllInterfaces(value)),
    'static Set<Class<?>> getAllInterfacesForClassAsSet(Class<?> clazz)': (type: Class) =>
      new Set(ClassUtils.getAllInterfacesForClass(type)),
  },
);

for (const member of ['Field', 'Method']) {
  const nested = `@FunctionalInterface interface ${UTIL}.ReflectionUtils$${member}`;
  declare(`${nested}Callback`, { [`void doWith(${member} member) throws IllegalAccessException`]: ABSTRACT });
  declare(`${nested}Filter`, { [`boolean matches(${member} member)`]: ABSTRACT });
}

statics(
  ReflectionUtils,
  `Field findField(Class<?> clazz, String name); Field findField(Class<?> clazz, String name, Class<?> type);
   Object getField(Field field, Object target); void setField(Field field, Object target, Object value);
   Method findMethod(Class<?> clazz, String name); Method findMethod(Class<?> clazz, String name, Class<?>... paramTypes);
   Object invokeMethod(Method method, Object target); Object invokeMethod(Method method, Object target, Object... args);
   void makeAccessible(Field field); void makeAccessible(Method method); void makeAccessible(java.lang.reflect.Constructor<?> ctor);
   void doWithLocalFields(Class<?> clazz, FieldCallback fc); void doWithFields(Class<?> clazz, FieldCallback fc);
   void doWithFields(Class<?> clazz, FieldCallback fc, FieldFilter ff); boolean isPublicStaticFinal(Field field);
   void doWithLocalMethods(Class<?> clazz, MethodCallback mc); void doWithMethods(Class<?> clazz, MethodCallback mc);
   void doWithMethods(Class<?> clazz, MethodCallback mc, MethodFilter mf)`,
  {
    'static MethodFilter USER_DECLARED_METHODS': () =>
      lambda(
        `${UTIL}.ReflectionUtils$MethodFilter`,
        (method: Method) => method.getDeclaringClass().getName() !== OBJECT,
      ),
    'static FieldFilter COPYABLE_FIELDS': () =>
      lambda(`${UTIL}.ReflectionUtils$FieldFilter`, (field: Field) => !field.isStatic() && !field.isFinal()),
  },
);

type Descriptor = object;
const DESCRIPTOR = 'java.beans.PropertyDescriptor';
const beanInfoOf = caller('java.beans.Introspector', 'getBeanInfo(java.lang.Class)');
const descriptorsIn = caller<Descriptor[]>('java.beans.BeanInfo', 'getPropertyDescriptors()');
const [nameOf, getterOf, setterOf] = ['getName', 'getReadMethod', 'getWriteMethod'].map((name) =>
  caller(DESCRIPTOR, `${name}()`),
);
export const descriptorsOf = (type: Class): Descriptor[] => descriptorsIn(beanInfoOf(null, type));
export const descriptorOf = (type: Class, name: string): Descriptor | undefined =>
  descriptorsOf(type).find((each) => nameOf(each) === name);
const propertyFor = (method: Method, type: Class = method.getDeclaringClass()): Descriptor | undefined =>
  descriptorsOf(type).find((each) => getterOf(each) === method || setterOf(each) === method);

statics(
  BeanUtils,
  `void copyProperties(Object source, Object target); void copyProperties(Object source, Object target, Class<?> editable);
   void copyProperties(Object source, Object target, String... ignoreProperties); <T> T instantiateClass(Class<T> clazz)`,
  {
    'static <T> T instantiateClass(java.lang.reflect.Constructor<T> ctor, Object... args)': (
      constructor: ClassConstructor,
      args: unknown[],
    ) => constructor.newInstance(...args),
    [`static ${DESCRIPTOR}[] getPropertyDescriptors(Class<?> clazz)`]: descriptorsOf,
    [`static ${DESCRIPTOR} getPropertyDescriptor(Class<?> clazz, String propertyName)`]: descriptorOf,
    [`static ${DESCRIPTOR} findPropertyForMethod(Method method)`]: propertyFor,
    [`static ${DESCRIPTOR} findPropertyForMethod(Method method, Class<?> clazz)`]: propertyFor,
  },
);

declare(
  `class ${SPRING}.core.ResolvableType`,
  byName(
    'static ResolvableType forClassWithGenerics(Class<?> clazz, Class<?>... generics)',
    'static ResolvableType forClassWithGenerics(Class<?> clazz, ResolvableType... generics)',
    'static ResolvableType forField(Field field)',
    'static ResolvableType forField(Field field, Class<?> implementationClass)',
    'boolean isAssignableFrom(Class<?> other)',
    'boolean isAssignableFrom(ResolvableType other)',
  ),
  { toJava: (value: unknown) => (value instanceof Type ? new ResolvableType(value) : (value ?? null)) },
);

const write = caller('java.io.OutputStream', 'write(byte[])');
const readAll = caller<number[]>('java.io.InputStream', 'readAllBytes()');
const close = caller('java.lang.AutoCloseable', 'close()');
const readCharacter = caller<number>('java.io.Reader', 'read()');
const bytesIn = (stream: unknown): number[] => (stream ? readAll(stream) : arrayOf('byte', []));

function copy(from: unknown, to: unknown): number {
  const bytes = from instanceof JavaArray ? from : bytesIn(from);
  write(to, bytes);
  return bytes.length;
}

function textIn(reader: unknown): string {
  let text = '';
  for (let code; reader && (code = readCharacter(reader)) >= 0;) text += character(code);
  return text;
}

const COPYING = {
  'static byte[] copyToByteArray(InputStream in) throws IOException': bytesIn,
  ...overloads('static int copy(# in, OutputStream out) throws IOException', 'InputStream byte[]', copy),
} as Record<string, (...args: unknown[]) => unknown>;

declare(`abstract class ${UTIL}.StreamUtils`, {
  ...COPYING,
  'static String copyToString(InputStream in, Charset charset) throws IOException': (
    stream: unknown,
    charset: Charset,
  ) => charsetOf(charset).decode(bytesIn(stream)),
});

/** Unlike those of `StreamUtils`, these close their streams. */
function closing(body: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  return (...args) => {
    try {
      return body(...args);
    } finally {
      for (const each of args) if (each && !(each instanceof JavaArray)) close(each);
    }
  };
}

declare(`abstract class ${UTIL}.FileCopyUtils`, {
  ...Object.fromEntries(Object.entries(COPYING).map(([signature, body]) => [signature, closing(body)])),
  'static String copyToString(Reader in) throws IOException': closing(textIn),
});

declare(`final class ${SPRING}.core.GenericTypeResolver`, {
  'static Class<?> resolveReturnType(Method method, Class<?> clazz)': (method: Method, within: Class) =>
    erasureOf(method.getGenericReturnType(within)),
  'static Class<?> resolveReturnTypeArgument(Method method, Class<?> genericType)': (
    method: Method,
    generic: Class,
  ) => {
    const argument = method.getGenericReturnType().as(generic)?.args[0];
    return argument && !argument.open ? erasureOf(argument) : null;
  },
});
