// Records which members the real JDK and Spring have and the built library lacks, so that the checker can tell a gap from a slip.
// Usage: node tooling/java/absent-members.js SPRING_CLASSPATH
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { ClassLoader, runWorkspace } from '../../dist/lib/index.js';

/** What Java has added since 17, which the JDK at hand may not have. */
const NEWER = {
  'java.lang.Character': 'isEmoji isEmojiPresentation',
  'java.lang.Class': 'accessFlags',
  'java.lang.Integer': 'compress expand',
  'java.lang.Long': 'compress expand',
  'java.lang.Math': 'clamp ceilDiv ceilMod divideExact TAU',
  'java.lang.String': 'indexOf splitWithDelimiters',
  'java.lang.StringBuilder': 'repeat',
  'java.lang.Thread': 'ofVirtual ofPlatform startVirtualThread threadId isVirtual sleep join Builder',
  'java.math.BigDecimal': 'TWO',
  'java.util.Collection': 'getFirst getLast addFirst addLast removeFirst removeLast reversed',
  'java.util.HashMap': 'newHashMap newLinkedHashMap',
  'java.util.HashSet': 'newHashSet newLinkedHashSet',
  'java.util.Locale': 'of',
  'java.util.Map':
    'firstEntry lastEntry pollFirstEntry pollLastEntry putFirst putLast reversed sequencedKeySet sequencedValues sequencedEntrySet',
  'java.util.Objects': 'toIdentityString',
  'java.util.concurrent.ExecutorService': 'close',
  'java.util.concurrent.Executors': 'newVirtualThreadPerTaskExecutor newThreadPerTaskExecutor',
  'java.util.concurrent.Future': 'resultNow exceptionNow state State',
  'java.util.stream.Stream': 'gather',
};

// Java's part of the library loads with the first workspace that needs it.
await runWorkspace(
  { files: [{ path: 'A.java', text: 'class A { java.time.Instant at; DataBinder binder; }' }] },
  { onEvent() {} },
);
const loader = ClassLoader.builtIn;
// Spring's classes have thousands of members that programs never use, so there only the interfaces are compared.
const compared = loader
  .classes()
  .filter(
    (type) =>
      !type.isPrimitive() && (type.getName().startsWith('java.') || (type.isInterface() && !type.isAnnotation())),
  );
const input = compared.map((type) => type.getName()).join('\n');
const listing = execFileSync('java', ['-cp', process.argv[2], 'tooling/java/Members.java'], {
  input,
  encoding: 'utf8',
  maxBuffer: 2 ** 28,
});

const supertypesOf = (type) =>
  new Set([
    ...type.supertypes(),
    ...['Object', ...(type.isEnum() ? ['Enum'] : [])].map((name) => loader.resolve(`java.lang.${name}`)),
  ]);
const fieldsOf = ({ descriptor, inJava }) =>
  [...(descriptor.fields ?? []), ...(inJava?.fields ?? [])].map(({ name }) => name);

/** Constructors are never claimed to be complete, since several kinds of class inherit theirs. */
function lacking(type, members) {
  const supertypes = [...supertypesOf(type)];
  const here = new Set(
    supertypes.flatMap((each) => [
      ...each.javaMethods().map((method) => method.signatureKey),
      ...fieldsOf(each),
      ...Object.keys(each.descriptor.constants ?? {}),
    ]),
  );
  const names = members
    .filter((member) => !here.has(member) && !loader.find(`${type.getName()}$${member}`))
    .map((member) => member.replace(/\(.*/, ''));
  return new Set([...names, ...(NEWER[type.getName()]?.split(' ') ?? [])]);
}

const absent = new Map(
  listing
    .trim()
    .split('\n')
    .map((line) => line.split('\t'))
    .map(([name, ...members]) => [loader.resolve(name), lacking(loader.resolve(name), members.filter(Boolean))]),
);
const isInherited = (type, name) =>
  name !== 'new' && [...supertypesOf(type)].some((each) => each !== type && absent.get(each)?.has(name));
const entries = [...absent].map(([type, names]) => [
  type.getName(),
  [...names]
    .filter((name) => !isInherited(type, name))
    .sort()
    .join(' '),
]);
writeFileSync(
  'core/java/checking/absent-members.json',
  `${JSON.stringify(Object.fromEntries(entries.sort()), null, 2)}\n`,
);
