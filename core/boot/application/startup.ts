// One start of an application: its environment, its context, its runners, and the events between them.
import { AnnotatedBeanDefinitionReader, ClassPathBeanDefinitionScanner } from '../../annotations/index.ts';
import { byContainer, type DefaultListableBeanFactory } from '../../beans/index.ts';
import {
  MapPropertySource,
  SimpleApplicationEventMulticaster,
  type ApplicationContextAware,
  type ApplicationEvent,
  type ConfigurableEnvironment,
  type GenericApplicationContext,
} from '../../context/index.ts';
import { Duration, System } from '../../jdk/index.ts';
import {
  annotationAwareOrder,
  argumentsToJava,
  asThrowable,
  ClassLoader,
  classOf,
  getClass,
  Halt,
  IllegalStateException,
  isChecked,
  Ordered,
  sortByOrder,
} from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import { XmlBeanDefinitionReader } from '../../xml/index.ts';
import { loadConfigData } from '../config/config-data.ts';
import { addOtherSources } from '../config/other-sources.ts';
import { ApplicationConversionService } from '../convert/conversion-service.ts';
import { flag, list, text } from '../properties/binder.ts';
import { relaxNames } from '../properties/keys.ts';
import { applications, BOOT } from '../reading.ts';
import { CommandLineSource, DefaultApplicationArguments, type ApplicationArguments } from './arguments.ts';
import {
  callSole,
  type ApplicationRunner,
  type CommandLineRunner,
  type EnvironmentPostProcessor,
} from './contracts.ts';
import {
  ApplicationContextInitializedEvent,
  ApplicationEnvironmentPreparedEvent,
  ApplicationFailedEvent,
  ApplicationPreparedEvent,
  ApplicationReadyEvent,
  ApplicationStartedEvent,
  ApplicationStartingEvent,
  AvailabilityChangeEvent,
  ExitCodeEvent,
  LivenessState,
  ReadinessState,
} from './events.ts';
import { exitCodeFor } from './exit.ts';
import { loadFactories } from './factories.ts';
import { LazyInitializationBeanFactoryPostProcessor } from './lazy-initialization.ts';
import type { SpringApplication } from './spring-application.ts';

const DEFAULTS = 'defaultProperties';
const CONFIG_DATA_ORDER = Ordered.HIGHEST_PRECEDENCE + 10;

export class Startup {
  readonly #began = System.currentTimeMillis();
  readonly #arguments: ApplicationArguments;
  #context: GenericApplicationContext | null = null;

  constructor(
    private readonly application: SpringApplication,
    private readonly args: string[],
  ) {
    this.#arguments = new DefaultApplicationArguments(...args);
  }

  prepareEnvironment(environment: ConfigurableEnvironment): void {
    const { application, args } = this;
    const { settings } = application;
    const loader = ClassLoader.current;
    this.#tellListeners(new ApplicationStartingEvent(application, args));
    if (settings.addsConversionService) environment.setConversionService(new ApplicationConversionService());
    const sources = environment.getPropertySources();
    if (settings.defaults.size > 0) sources.addLast(new MapPropertySource(DEFAULTS, settings.defaults));
    if (settings.addsArguments && args.length > 0)
      sources.addFirst(new CommandLineSource('commandLineArgs', this.#arguments));
    relaxNames(environment);

    const processors = loadFactories<EnvironmentPostProcessor>(
      loader,
      `${BOOT}.EnvironmentPostProcessor`,
      `${BOOT}.env.EnvironmentPostProcessor`,
    );
    const early = processors.filter((each) => (annotationAwareOrder(each) ?? 0) < CONFIG_DATA_ORDER);
    addOtherSources(environment);
    for (const each of early) each.postProcessEnvironment(environment, application);
    loadConfigData(environment, loader, settings.classes[0], settings.profiles);
    putDefaultsLast(environment);
    for (const each of processors.slice(early.length)) each.postProcessEnvironment(environment, application);
    this.#tellListeners(new ApplicationEnvironmentPreparedEvent(application, args, environment));
    putDefaultsLast(environment);
    relaxNames(environment);
  }

  prepareContext(context: GenericApplicationContext): void {
    const { application, args } = this;
    const { settings } = application;
    const environment = context.getEnvironment();
    const factory = context.getDefaultListableBeanFactory();
    const main = (key: string): boolean | null => flag(environment, `spring.main.${key}`);
    this.#context = context;
    if (settings.classes[0]) applications.set(factory, settings.classes[0]);
    context.setId(text(environment, 'spring.application.name') || 'application');
    if (settings.addsConversionService) factory.setConversionService(environment.getConversionService());
    factory.setAllowCircularReferences(main('allow-circular-references') ?? settings.allowsCycles);
    factory.setAllowBeanDefinitionOverriding(main('allow-bean-definition-overriding') ?? settings.allowsOverriding);
    for (const initializer of sortByOrder(settings.initializers)) callSole(initializer, 'initialize', context);
    this.#tellListeners(new ApplicationContextInitializedEvent(application, args, context));
    // What is registered in a phase is the container's own, and is folded away.
    const span = tracer?.begin({ type: 'phase', context: factory.spi.contextId, phase: 'load-definitions' });
    traced(span, () => factory.registerSingleton('springApplicationArguments', this.#arguments));
    if (main('lazy-initialization') ?? settings.isLazy)
      context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor());
    // `@PropertySource` adds its files at the end, and they beat the defaults too.
    if (settings.defaults.size > 0) context.addBeanFactoryPostProcessor(() => putDefaultsLast(environment));
  }

  /** A source is a class, or the name of a class, an XML file or a package. */
  loadSources(context: GenericApplicationContext): void {
    const { classes, names } = this.application.settings;
    const named = list(context.getEnvironment(), 'spring.main.sources') ?? names;
    if (classes.length + named.length === 0) throw new IllegalStateException('The application has no source.');
    const reader = new AnnotatedBeanDefinitionReader(context);
    reader.register(classes);
    for (const name of named) {
      const type = ClassLoader.current.find(name);
      if (type) reader.register(type);
      else if (name.endsWith('.xml')) new XmlBeanDefinitionReader(context).loadBeanDefinitions(name);
      else new ClassPathBeanDefinitionScanner(context).scan(name);
    }
  }

  start(context: GenericApplicationContext): void {
    const { application, args } = this;
    const { listeners, registersShutdownHook } = application.settings;
    for (const listener of listeners) {
      if (classOf<ApplicationContextAware>().isInstance(listener)) listener.setApplicationContext(context);
      context.addApplicationListener(listener);
    }
    this.#tellListeners(new ApplicationPreparedEvent(application, args, context));
    if (flag(context.getEnvironment(), 'spring.main.register-shutdown-hook') ?? registersShutdownHook)
      context.registerShutdownHook();
    context.refresh();
    const timeTaken = (): Duration => Duration.ofMillis(System.currentTimeMillis() - this.#began);
    context.publishEvent(new ApplicationStartedEvent(application, args, context, timeTaken()));
    AvailabilityChangeEvent.publish(context, LivenessState.CORRECT);
    this.#callRunners(context.getDefaultListableBeanFactory());
    if (!context.isRunning()) return;
    context.publishEvent(new ApplicationReadyEvent(application, args, context, timeTaken()));
    AvailabilityChangeEvent.publish(context, ReadinessState.ACCEPTING_TRAFFIC);
  }

  /** Tells of the failure, closes the context, and gives what `run` is to throw. */
  fail(error: unknown): unknown {
    if (error instanceof Halt) return error;
    const context = this.#context;
    const event = new ApplicationFailedEvent(this.application, this.args, context, asThrowable(error));
    try {
      const code = context?.isActive() ? exitCodeFor(context, error) : 0;
      if (code !== 0) context!.publishEvent(new ExitCodeEvent(context, code));
      if (context?.isActive()) context.publishEvent(event);
      else this.#tellListeners(event, context?.getApplicationListeners());
    } catch (another) {
      tracer?.emit({ type: 'tolerated', error: tracer.error(another) });
    }
    context?.close();
    return isChecked(error) ? new IllegalStateException(String(error), error) : error;
  }

  #callRunners(factory: DefaultListableBeanFactory): void {
    const kinds = [classOf<ApplicationRunner>(), classOf<CommandLineRunner>()];
    const matching = new Set(kinds.flatMap((kind) => factory.getBeanNamesForType(kind)));
    const names = [...new Set([...factory.getBeanDefinitionNames().filter((name) => matching.has(name)), ...matching])];
    const runners = new Map(names.map((name) => [name, factory.spi.getBean(name, byContainer('it is a runner'))]));
    for (const runner of factory.spi.sortBeans(runners)) {
      const name = names.find((each) => runners.get(each) === runner)!;
      const source =
        getClass(runner ?? this).methodsNamed('run')[0]?.source ?? factory.spi.findDefinition(name)?.source;
      const callback = { type: 'callback', stage: 'run', style: 'interface', method: 'run' } as const;
      const subject = { context: factory.spi.contextId, bean: name, instance: tracer?.instance(runner), source };
      const call = (action: () => unknown): unknown => traced(tracer?.begin({ ...callback, ...subject }), action);
      try {
        if (classOf<ApplicationRunner>().isInstance(runner)) call(() => callSole(runner, 'run', this.#arguments));
        if (classOf<CommandLineRunner>().isInstance(runner)) call(() => runWithLine(runner, this.args));
      } catch (error) {
        throw isChecked(error) && !(error instanceof Halt)
          ? new IllegalStateException(`The runner '${name}' failed.`, error)
          : error;
      }
    }
  }

  /** For the events that come while there is no context to publish them. */
  #tellListeners(event: ApplicationEvent, more: SpringApplication['settings']['listeners'] = []): void {
    const listeners = new Set([...this.application.settings.listeners, ...more]);
    if (listeners.size === 0) return;
    const multicaster = new SimpleApplicationEventMulticaster();
    for (const listener of listeners) multicaster.addApplicationListener(listener);
    const span = tracer?.begin({ type: 'publish', eventClass: getClass(event).getName() });
    traced(span, () => multicaster.multicastEvent(event));
  }
}

/** By its signature, since Java may declare the arguments as an array or as varargs. */
function runWithLine(runner: CommandLineRunner, args: string[]): unknown {
  const [method] = classOf<CommandLineRunner>().javaMethods('run');
  return method.call(runner, ...argumentsToJava(method, args));
}

function putDefaultsLast(environment: ConfigurableEnvironment): void {
  const defaults = environment.getPropertySources().get(DEFAULTS);
  if (defaults) environment.getPropertySources().addLast(defaults);
}
