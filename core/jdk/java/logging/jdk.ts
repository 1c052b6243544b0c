// java.util.logging and System.Logger.
import {
  ABSTRACT,
  declare,
  IllegalArgumentException,
  overloads,
  type Enum,
  type Members,
} from '../../../lang/index.ts';
import { javaString } from '../../java-objects.ts';
import { MessageFormat } from '../../message-format.ts';
import { currentTimeMillis } from '../../threads/current.ts';
import { caller } from '../calls.ts';
import { perRun } from '../../../lang/per-run.ts';
import { declareLogger, LEVELS, logLevels, type Logger } from './log.ts';

class Level {
  constructor(
    readonly label: string,
    readonly value: number,
  ) {}

  toString(): string {
    return this.label;
  }
}

const VALUES = {
  OFF: LEVELS.OFF,
  SEVERE: 1000,
  WARNING: 900,
  INFO: 800,
  CONFIG: 700,
  FINE: 500,
  FINER: 400,
  FINEST: 300,
  ALL: LEVELS.ALL,
};
const levels = Object.fromEntries(Object.entries(VALUES).map(([name, value]) => [name, new Level(name, value)]));

declare(
  'class java.util.logging.Level',
  {
    ...Object.fromEntries(Object.values(levels).map((level) => [`static Level ${level}`, () => level])),
    'static Level parse(String name)': (name: string) => {
      if (Object.hasOwn(levels, name)) return levels[name];
      throw new IllegalArgumentException(`There is no level ${name}.`);
    },
    ...overloads('String #()', 'getName getLocalizedName', String),
    'int intValue()': (self: Level) => self.value,
  },
  { runtime: Level },
);

class LogRecord {
  readonly millis = currentTimeMillis();

  constructor(
    readonly logger: Logger,
    readonly level: Level,
    readonly message: string | null,
    readonly parameters: unknown[] | null,
    readonly thrown: unknown,
  ) {}

  show(): void {
    const isPattern = this.parameters?.length && /\{\d/.test(this.message ?? '');
    const text = isPattern ? new MessageFormat(this.message!).format(this.parameters) : this.message;
    this.logger.write(this.level.label, text, this.thrown);
  }
}

declare(
  'class java.util.logging.LogRecord',
  {
    'Level getLevel()': (self: LogRecord) => self.level,
    'String getMessage()': (self: LogRecord) => self.message,
    'String getLoggerName()': (self: LogRecord) => self.logger.name,
    'Object[] getParameters()': (self: LogRecord) => self.parameters,
    'Throwable getThrown()': (self: LogRecord) => self.thrown,
    'long getMillis()': (self: LogRecord) => BigInt(self.millis),
  },
  { runtime: LogRecord },
);

class Handler {
  threshold = levels.ALL;
}

class ConsoleHandler extends Handler {
  override threshold = levels.INFO;
}

function create(this: typeof Handler): Handler {
  return new this();
}

const isLoggable = (self: Handler, record: LogRecord): boolean => record.level.value >= self.threshold.value;

declare(
  'abstract class java.util.logging.Handler',
  {
    'protected new()': create,
    'void publish(LogRecord record)': ABSTRACT,
    ...overloads('void #()', 'flush close', ABSTRACT),
    'Level getLevel()': (self: Handler) => self.threshold,
    'void setLevel(Level level)': (self: Handler, level: Level) => (self.threshold = level),
    'boolean isLoggable(LogRecord record)': isLoggable,
  },
  { runtime: Handler },
);

declare(
  'class java.util.logging.ConsoleHandler extends Handler',
  {
    'new()': create,
    'void publish(LogRecord record)': (self: Handler, record: LogRecord) => isLoggable(self, record) && record.show(),
    ...overloads('void #()', 'flush close', () => {}),
  },
  { runtime: ConsoleHandler },
);

interface Route {
  handlers: Handler[];
  usesParent: boolean;
}

const routes = perRun(() => new Map<string, Route>([['', { handlers: [new ConsoleHandler()], usesParent: true }]]));
const publish = caller('java.util.logging.Handler', 'publish(java.util.logging.LogRecord)');

function routeOf({ name }: Logger): Route {
  if (!routes().has(name)) routes().set(name, { handlers: [], usesParent: true });
  return routes().get(name)!;
}

const parentName = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));

type Message = string | (() => string) | null;

function log(
  self: Logger,
  level: Level,
  message: Message,
  parameters: unknown[] | null = null,
  thrown?: unknown,
): void {
  if (!self.writes(level.value)) return;
  const record = new LogRecord(self, level, typeof message === 'function' ? message() : message, parameters, thrown);
  for (let name = self.name; ; name = parentName(name)) {
    const route = routes().get(name);
    for (const handler of route?.handlers ?? []) publish(handler, record);
    if (name === '' || route?.usesParent === false) return;
  }
}

const SHORTCUTS = ['SEVERE', 'WARNING', 'INFO', 'CONFIG', 'FINE', 'FINER', 'FINEST'].map((name) =>
  overloads(`void ${name.toLowerCase()}(# message)`, 'String Supplier<String>', (self: Logger, message: Message) =>
    log(self, levels[name], message),
  ),
);

const getLogger: (name: unknown) => Logger = declareLogger('class java.util.logging.Logger', {
  'static String GLOBAL_LOGGER_NAME': () => 'global',
  'static Logger getLogger(String name)': (name: string) => getLogger(name),
  'static Logger getGlobal()': () => getLogger('global'),
  'static Logger getAnonymousLogger()': () => getLogger('anonymous'),
  ...(Object.assign({}, ...SHORTCUTS) as Members),
  ...overloads('void log(Level level, # message)', 'String Supplier<String>', log),
  'void log(Level level, String message, Object[] parameters)': log,
  'void log(Level level, String message, Object parameter)': (self: Logger, level: Level, text: string, one: unknown) =>
    log(self, level, text, [one]),
  'void log(Level level, String message, Throwable thrown)': (
    self: Logger,
    level: Level,
    text: string,
    thrown: Error,
  ) => log(self, level, text, null, thrown),
  'void log(Level level, Throwable thrown, Supplier<String> message)': (
    ...[self, level, thrown, message]: [Logger, Level, Error, Message]
  ) => log(self, level, message, null, thrown),
  'void entering(String sourceClass, String sourceMethod)': (self: Logger) => log(self, levels.FINER, 'ENTRY'),
  'void exiting(String sourceClass, String sourceMethod)': (self: Logger) => log(self, levels.FINER, 'RETURN'),
  'boolean isLoggable(Level level)': (self: Logger, level: Level) => self.writes(level.value),
  'Level getLevel()': (self: Logger) => Object.values(levels).find(({ value }) => value === logLevels().get(self.name)),
  'void setLevel(Level level)': (self: Logger, level: Level | null) =>
    level ? logLevels().set(self.name, level.value) : logLevels().delete(self.name),
  'Logger getParent()': (self: Logger) => (self.name === '' ? null : getLogger('')),
  'Handler[] getHandlers()': (self: Logger) => [...routeOf(self).handlers],
  'void addHandler(Handler handler)': (self: Logger, handler: Handler) => routeOf(self).handlers.push(handler),
  'void removeHandler(Handler handler)': (self: Logger, handler: Handler) =>
    (routeOf(self).handlers = routeOf(self).handlers.filter((each) => each !== handler)),
  'boolean getUseParentHandlers()': (self: Logger) => routeOf(self).usesParent,
  'void setUseParentHandlers(boolean uses)': (self: Logger, uses: boolean) => (routeOf(self).usesParent = uses),
});

// As on a JVM, System.Logger writes through java.util.logging.
const SYSTEM_LEVELS: Readonly<Record<string, string>> = { TRACE: 'FINER', DEBUG: 'FINE', ERROR: 'SEVERE' };
const levelOf = ({ constantName }: Enum): Level => levels[SYSTEM_LEVELS[constantName] ?? constantName];

declare(
  'enum java.lang.System$Logger$Level',
  { 'String getName()': String, 'int getSeverity()': (self: Enum) => levelOf(self).value },
  { constants: 'ALL TRACE DEBUG INFO WARNING ERROR OFF' },
);

const systemLog = (self: Logger, level: Enum, message: Message, thrown?: Error): void =>
  log(self, levelOf(level), message, null, thrown);

const systemLogger = declareLogger('interface java.lang.System$Logger', {
  'boolean isLoggable(Level level)': (self: Logger, level: Enum) => self.writes(levelOf(level).value),
  ...overloads('void log(Level level, # message)', 'String Supplier<String>', systemLog),
  ...overloads('void log(Level level, # message, Throwable thrown)', 'String Supplier<String>', systemLog),
  'void log(Level level, Object value)': (self: Logger, level: Enum, value: unknown) =>
    systemLog(self, level, () => javaString(value)),
  'void log(Level level, String format, Object... args)': (self: Logger, level: Enum, text: string, args: unknown[]) =>
    log(self, levelOf(level), text, args),
});

declare('final class java.lang.System', { 'static System.Logger getLogger(String name)': systemLogger });
