// SLF4J, Commons Logging, and Log4j 1 and 2.
import { ABSTRACT, asFunction, ClassLoader, declare, Enum, overloads, type Members } from '../../../lang/index.ts';
import { javaFrames } from '../../java-frames.ts';
import { ThreadLocal } from '../../threads/current.ts';
import { declareLogger, forEachLevel, LEVELS, logLevels, type LevelName, type Logger } from './log.ts';

const FIVE = 'TRACE DEBUG INFO WARN ERROR';
const SIX = `${FIVE} FATAL`;

const plain = (type: string) => (method: string, level: LevelName) => {
  const log = (self: Logger, message: unknown, thrown?: unknown): void => self.log(level, message, thrown);
  return { [`void ${method}(${type} message)`]: log, [`void ${method}(${type} message, Throwable thrown)`]: log };
};

function filled(method: string, level: LevelName): Members {
  const log = (self: Logger, message: string, ...args: unknown[]): void => self.logFilled(level, message, args);
  return {
    ...plain('String')(method, level),
    [`void ${method}(String format, Object arg)`]: log,
    [`void ${method}(String format, Object arg1, Object arg2)`]: log,
    [`void ${method}(String format, Object... args)`]: (self: Logger, message: string, args: unknown[] | null) =>
      self.logFilled(level, message, args),
  };
}

const byNameOrClass = (signature: string, find: (key: unknown) => Logger): Members => ({
  [`static ${signature}(String name)`]: find,
  [`static ${signature}(Class<?> type)`]: find,
});

const slf4j = declareLogger('interface org.slf4j.Logger', {
  'static String ROOT_LOGGER_NAME': () => 'ROOT',
  ...forEachLevel(FIVE, filled),
});
declare('final class org.slf4j.LoggerFactory', byNameOrClass('Logger getLogger', slf4j));

/** No line shows it, but a program may read back what it put there. */
function contextMembers(clear: string): Members {
  const context = new ThreadLocal(() => new Map<string, string>());
  return {
    'static void put(String key, String value)': (key: string, value: string) => context.get().set(key, value),
    'static String get(String key)': (key: string) => context.get().get(key),
    'static void remove(String key)': (key: string) => context.get().delete(key),
    ...overloads('static void #()', clear, () => context.remove()),
  };
}

declare('class org.slf4j.MDC', contextMembers('clear'));
declare('final class org.apache.logging.log4j.ThreadContext', contextMembers('clearAll clearMap'));

const commons = declareLogger('interface org.apache.commons.logging.Log', forEachLevel(SIX, plain('Object')));
declare('abstract class org.apache.commons.logging.LogFactory', byNameOrClass('Log getLog', commons));

/** Declares the `Level` of one of the two Log4js, and gives the members of a logger that take one. */
function levelMembers(packageName: string, isEnabled: string): Members {
  const Level = class extends Enum {};
  const levels = Object.keys(LEVELS).map((name, at) => new Level(name, at));
  const named = (name: string | null): Enum | undefined => levels.find((each) => `${each}` === name?.toUpperCase());
  declare(
    `class ${packageName}.Level`,
    {
      ...Object.fromEntries(levels.map((level) => [`static Level ${level}`, () => level])),
      'static Level toLevel(String name)': (name: string | null) => named(name) ?? named('DEBUG'),
      'String name()': String,
    },
    { runtime: Level },
  );
  const log = (self: Logger, level: Enum, message: unknown, thrown?: unknown): void =>
    self.log(nameOf(level), message, thrown);
  return {
    'void log(Level level, Object message)': log,
    'void log(Level level, Object message, Throwable thrown)': log,
    [`boolean ${isEnabled}(Level level)`]: (self: Logger, level: Enum) => self.writes(nameOf(level)),
    [`Level get${isEnabled === 'isEnabled' ? '' : 'Effective'}Level()`]: (self: Logger) =>
      levels.find((level) => LEVELS[nameOf(level)] >= self.threshold),
  };
}

const nameOf = (level: Enum): LevelName => level.constantName as LevelName;

const log4j = declareLogger('class org.apache.log4j.Logger', {
  ...forEachLevel(SIX, plain('Object')),
  ...levelMembers('org.apache.log4j', 'isEnabledFor'),
  'void setLevel(Level level)': (self: Logger, level: Enum) =>
    logLevels().set(self.name === 'root' ? '' : self.name, LEVELS[nameOf(level)]),
});
for (const name of ['Logger', 'LogManager']) {
  declare(`class org.apache.log4j.${name}`, {
    ...byNameOrClass('Logger getLogger', log4j),
    'static Logger getRootLogger()': () => log4j('root'),
  });
}

// There is one layout and one place to write to, so there is nothing to configure.
declare('class org.apache.log4j.BasicConfigurator', { 'static void configure()': () => {} });
for (const name of ['PropertyConfigurator', 'xml.DOMConfigurator'])
  declare(
    `class org.apache.log4j.${name}`,
    overloads('static void configure(# file)', 'String URL', () => {}),
  );

const SUPPLIER = 'org.apache.logging.log4j.util.Supplier';
declare(`@FunctionalInterface interface ${SUPPLIER}<T>`, { 'T get()': ABSTRACT });

function lazily(method: string, level: LevelName): Members {
  const log = (self: Logger, message: () => unknown, thrown?: unknown): unknown =>
    self.writes(level) && self.log(level, message(), thrown);
  const supplied = (supplier: unknown): unknown => asFunction(supplier, ClassLoader.builtIn.resolve(SUPPLIER))();
  return {
    [`void ${method}(${SUPPLIER}<?> message)`]: log,
    [`void ${method}(${SUPPLIER}<?> message, Throwable thrown)`]: log,
    [`void ${method}(String format, ${SUPPLIER}<?>... args)`]: (self: Logger, message: string, args: unknown[]) =>
      self.writes(level) && self.logFilled(level, message, args.map(supplied)),
  };
}

const log4j2 = declareLogger('interface org.apache.logging.log4j.Logger', {
  ...forEachLevel(SIX, (...level) => ({ ...plain('Object')(...level), ...filled(...level), ...lazily(...level) })),
  ...levelMembers('org.apache.logging.log4j', 'isEnabled'),
  'void log(Level level, String format, Object... args)': (self: Logger, level: Enum, text: string, args: unknown[]) =>
    self.logFilled(nameOf(level), text, args),
  'void catching(Throwable thrown)': (self: Logger, thrown: unknown) => self.log('ERROR', 'Catching', thrown),
});
declare('class org.apache.logging.log4j.LogManager', {
  ...byNameOrClass('Logger getLogger', log4j2),
  'static Logger getLogger(Object value)': log4j2,
  'static Logger getLogger()': () => log4j2(javaFrames.of(new Error())[0]?.className ?? ''),
  'static Logger getRootLogger()': () => log4j2(''),
});
