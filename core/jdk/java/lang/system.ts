import { BY_NAME, declare, getClass, JavaArray, NullPointerException, type Class } from '../../../lang/index.ts';
import { identityHashCode, javaHashCode } from '../../java-objects.ts';
import { JavaRuntime, System, SystemExit } from '../../system.ts';
import { inputStreamOf } from '../io/input-streams.ts';
import { perRun } from '../../../lang/per-run.ts';
import { ArrayIndexOutOfBoundsException, ArrayStoreException } from './exceptions.ts';

/** What `System.in`, `out` and `err` hold, which a program may replace. */
export const streams = perRun((): Record<'in' | 'out' | 'err', unknown> => ({
  in: inputStreamOf(''),
  out: System.out,
  err: System.err,
}));

function arraycopy(from: unknown[], start: number, to: unknown[], at: number, length: number): void {
  if (from === null || to === null) throw new NullPointerException('arraycopy was given null for an array.');
  const [source, target] = [from, to].map((each): Class | undefined =>
    each instanceof JavaArray ? getClass(each).componentType : undefined,
  );
  if (!source || !target || (source !== target && (source.isPrimitive() || target.isPrimitive())))
    throw new ArrayStoreException(
      `${getClass(from).getSimpleName()} cannot be copied to ${getClass(to).getSimpleName()}.`,
    );
  if (start < 0 || at < 0 || length < 0 || start + length > from.length || at + length > to.length) {
    throw new ArrayIndexOutOfBoundsException(
      `${length} elements cannot be copied from index ${start} of ${from.length} to index ${at} of ${to.length}.`,
    );
  }
  const fits = target.isAssignableFrom(source);
  from.slice(start, start + length).forEach((element, offset) => {
    if (!fits && element !== null && !target.isInstance(element))
      throw new ArrayStoreException(`An array of ${target.getName()} cannot hold a ${getClass(element).getName()}.`);
    to[at + offset] = element;
  });
}

function exit(status: number): never {
  throw new SystemExit(status);
}

declare('final class java.lang.System', {
  'static InputStream in': () => streams().in,
  'static PrintStream out': () => streams().out,
  'static PrintStream err': () => streams().err,
  'static void setIn(InputStream in)': (stream: unknown) => (streams().in = stream),
  'static void setOut(PrintStream out)': (stream: unknown) => (streams().out = stream),
  'static void setErr(PrintStream err)': (stream: unknown) => (streams().err = stream),
  'static void arraycopy(Object src, int srcPos, Object dest, int destPos, int length)': arraycopy,
  'static void exit(int status)': exit,
  'static int identityHashCode(Object object)': (value: unknown) =>
    Object(value) === value ? identityHashCode(value as object) : javaHashCode(value),
  'static String getProperty(String key)': BY_NAME,
  'static String getProperty(String key, String defaultValue)': BY_NAME,
  'static Map<String, String> getenv()': BY_NAME,
  'static String getenv(String name)': BY_NAME,
  'static void runFinalization()': () => {},
});

const RUNTIME = new JavaRuntime();
const MEGABYTE = 1n << 20n;

declare('class java.lang.Runtime', {
  'static Runtime getRuntime()': () => RUNTIME,
  'void exit(int status)': (_: unknown, status: number) => exit(status),
  'void gc()': () => {},
  // A page cannot measure its memory, so these are the figures of a small JVM that never change.
  'long maxMemory()': () => 1024n * MEGABYTE,
  'long totalMemory()': () => 256n * MEGABYTE,
  'long freeMemory()': () => 192n * MEGABYTE,
});
