// What a user does to the containers of a run, once it has booted.
import type { DefaultListableBeanFactory } from '../beans/index.ts';
import type { ConfigurableApplicationContext } from '../context/index.ts';
import type { JavaUnit } from '../java/unit.ts';
import {
  didYouMean,
  getClass,
  IllegalArgumentException,
  IllegalStateException,
  nearestName,
  NoSuchMethodException,
  Throwable,
  type Diagnosis,
  type Method,
} from '../lang/index.ts';
import { threads } from '../jdk/index.ts';
import { durationText } from '../trace/durations.ts';
import type { ContextId } from '../trace/index.ts';
import { namesInExpressions } from './expression-names.ts';
import type { Run } from './run.ts';
import type { Command } from './types.ts';

export function labelOf(command: Command): string {
  switch (command.kind) {
    case 'evaluate':
      return command.code;
    case 'call':
      return `${command.bean}.${command.method}(${command.args.join(', ')})`;
    case 'get-bean':
      return `getBean(${JSON.stringify(command.bean)})`;
    case 'destroy':
      return `Destroy ${command.bean}`;
    case 'publish':
      return `publishEvent(${command.code})`;
    case 'begin':
      return `Begin a ${command.scope}`;
    case 'end':
      return `End the ${command.scope}`;
    case 'advance':
      return `Advance the clock ${command.millis === undefined ? 'to the next task' : `by ${durationText(command.millis)}`}`;
    case 'close':
      return 'close()';
  }
}

export class Commands {
  readonly #destroyed = new Set<DefaultListableBeanFactory>();

  constructor(private readonly run: Run) {}

  /** Oldest first. */
  get open(): DefaultListableBeanFactory[] {
    return this.run.factories.filter((factory) => contextOf(factory)?.isActive() ?? !this.#destroyed.has(factory));
  }

  /** Where a command goes. A closed context still answers, as Spring's does, with its own refusal. */
  target(id: ContextId | undefined): DefaultListableBeanFactory | undefined {
    const { factories } = this.run;
    return id === undefined
      ? (this.open.at(-1) ?? factories.at(-1))
      : factories.findLast(({ spi }) => spi.contextId === id);
  }

  /** `parsed` is its expression, if it is in Java. */
  perform(command: Command, parsed?: JavaUnit): unknown {
    const factory = this.target(command.context);
    const { java, loader } = this.run;
    const evaluate = (code: string): unknown => {
      try {
        return this.run.evaluate(code, namesInExpressions(loader, factory, this.run.console));
      } catch (error) {
        const isUnreadable = error instanceof Throwable && error.diagnosis?.code === 'syntax-error';
        throw isUnreadable && parsed?.failure ? notJava(parsed.failure) : error;
      }
    };
    if (java && parsed && !parsed.failure && (factory || command.kind === 'evaluate'))
      return java.evaluate(loader, { parsed, factory, overload: command.kind === 'call' ? command.types : undefined });
    if (command.kind === 'evaluate') return evaluate(command.code);
    if (command.kind === 'advance') return advance(command.millis);
    if (!factory) throw refusal('There is no container to ask.', 'Boot the workspace first.');
    const context = contextOf(factory);
    switch (command.kind) {
      case 'get-bean':
        return (context ?? factory).getBean(command.bean);
      case 'call':
        return call(
          (context ?? factory).getBean(command.bean),
          command.method,
          command.args.map((code) => (code.trim() ? evaluate(code) : undefined)),
          command.types,
        );
      case 'destroy':
        return this.#destroy(factory, command.bean, this.run.tracer?.beans.get(command.instance));
      case 'publish':
        if (!context) throw refusal('A plain BeanFactory publishes no events.', 'Use an ApplicationContext.');
        return context.publishEvent(evaluate(command.code));
      case 'begin':
      case 'end':
        if (this.run.webScopes) return this.run.webScopes[command.kind](command.scope);
        throw refusal(
          `A program begins and ends each ${command.scope} itself.`,
          'Remove main, or give it the context as a parameter.',
        );
      case 'close':
        this.#destroyed.add(factory);
        return context ? context.close() : factory.destroySingletons();
    }
  }

  #destroy(factory: DefaultListableBeanFactory, name: string, instance: unknown): void {
    if (factory.isSingleton(name)) return factory.destroySingleton(name);
    if (!factory.isPrototype(name)) return factory.destroyScopedBean(name);
    if (instance === undefined) throw refusal(`This run has no such instance of '${name}'.`, 'Get the bean first.');
    factory.destroyBean(name, instance);
  }
}

/** With no thread but the first, there is nothing to run meanwhile. */
function advance(millis: number | undefined): void {
  const run = threads();
  if (run.advance) run.advance(millis);
  else run.current.time += millis ?? 0;
}

function contextOf(factory: DefaultListableBeanFactory): ConfigurableApplicationContext | null {
  return factory.owner as ConfigurableApplicationContext | null;
}

function call(bean: unknown, name: string, args: unknown[], types?: string[]): unknown {
  const isChosen = ({ isBySignature, descriptor: { parameters } }: Method): boolean =>
    isBySignature && parameters.map(({ type }) => type.name).join() === types?.join();
  const chosen = types && getClass(bean).methodsNamed(name).find(isChosen);
  if (chosen) return chosen.invoke(bean, ...args);
  const method = (bean as Record<string, unknown> | null)?.[name];
  if (typeof method === 'function') return method.apply(bean, args);
  const type = getClass(bean);
  // The JDK's methods on a string or a list exist only in reflection.
  const reflected = type.methodsNamed(name).find((each) => each.getParameterCount() === args.length);
  if (reflected) return reflected.invoke(bean, ...args);
  const nearest = nearestName(
    name,
    type.getMethods().map((each) => each.getName()),
  );
  throw new NoSuchMethodException(`${type.getSimpleName()} has no method ${name}.`).diagnosed({
    code: 'unknown-method',
    subject: name,
    fix: nearest ? didYouMean(nearest) : undefined,
  });
}

function notJava({ message, fix }: Diagnosis): Error {
  return new IllegalArgumentException(message.replace(/^This file/, 'This')).diagnosed({
    code: 'syntax-error',
    fix: fix && { title: fix.title },
  });
}

function refusal(message: string, title: string): Error {
  return new IllegalStateException(message).diagnosed({ code: 'command-refused', fix: { title } });
}
