// What `beanscope inspect` prints, read off a trace.
import { groupBy } from '../lang/groups.ts';
import type { DefinitionSnapshot, DependencyKind, EventOf, Problem, Severity, TraceEvent } from '../trace/events.ts';
import type { WorkspaceFile } from '../workspace/types.ts';
import { problemsOf } from './problems/index.ts';
import { inOneLine } from './problems/one-line.ts';
import { SCOPED_TARGET, type TraceIndex } from './trace-index.ts';

/** A definition as it was written: nothing is inherited, and no placeholder is filled in. */
export interface InspectedBean {
  name: string;
  className: string | null;
  parent: string | null;
  scope: string;
  lazyInit: boolean;
  abstract: boolean;
  aliases: string[];
  /** The names that the definition and its inner beans refer to. */
  references: string[];
  /** The beans that it would be given, autowiring included, as far as that can be told without running code. */
  dependencies: string[];
  origin: string;
  file: string | null;
  line: number | null;
}

export interface InspectedProblem {
  severity: Severity;
  code: string;
  message: string;
  file: string | null;
  line: number | null;
  column: number | null;
}

export interface Inspection {
  beans: InspectedBean[];
  problems: InspectedProblem[];
}

const REFERENCES: ReadonlySet<DependencyKind> = new Set(['constructor', 'property', 'depends-on', 'factory']);
const NOT_GIVEN: ReadonlySet<DependencyKind> = new Set(['depends-on', 'factory', 'parent']);

export function inspectionOf(index: TraceIndex, files?: readonly WorkspaceFile[]): Inspection {
  // Two contexts may each have a bean of one name.
  const contexts = groupBy(bootEvents(index), ({ context }) => context);
  const beans = [...contexts.values()].flatMap((events) => new Registry(events, index).beans());
  return { beans, problems: problemsOf(index, files).map(inspectedProblem) };
}

/** A bean may be a context of its own. A report of several has no order among them, so all of those count. */
function bootEvents(index: TraceIndex): TraceEvent[] {
  const stage = index.ofType('stage')[0]?.id;
  const contexts = index.ofType('context');
  const booted = new Set(
    contexts.filter(({ parent }, at) => at === 0 || parent === stage).map(({ context }) => context),
  );
  return index.events.filter(({ context, parent }) => booted.has(context) || parent === stage);
}

export function inspectedProblem(problem: Problem): InspectedProblem {
  const { severity, code, source } = problem;
  const place = { file: source?.file ?? null, line: source?.line ?? null, column: source?.column ?? null };
  return { severity, code, message: inOneLine(problem), ...place };
}

class Registry {
  readonly #definitions = new Map<string, EventOf<'defined'>>();
  readonly #inner = new Map<string, DefinitionSnapshot>();
  /** From each alias to the name that it stands for, which may be an alias too. */
  readonly #aliases = new Map<string, string>();
  readonly #given = new Map<string, Set<string>>();

  constructor(events: readonly TraceEvent[], index: TraceIndex) {
    for (const event of events) {
      const bean = event.bean!;
      if (event.type === 'defined' && event.outer !== undefined) this.#inner.set(bean, event.definition);
      else if (event.type === 'defined') this.#define(bean, event);
      else if (event.type === 'definition-removed') this.#definitions.delete(bean);
      else if (event.type === 'alias' && !isRewritten(event, index)) this.#aliases.set(event.alias, bean);
      else if (event.type === 'injected' && !NOT_GIVEN.has(event.kind)) {
        for (const target of event.targets) add(this.#given, bean, target.bean);
      }
    }
  }

  /** Spring's own machinery is left out. */
  beans(): InspectedBean[] {
    const aliases = new Map<string, Set<string>>();
    for (const alias of this.#aliases.keys()) add(aliases, this.#canonical(alias), alias);
    return [...this.#definitions]
      .filter(([name]) => !this.#definitions.has(SCOPED_TARGET + name))
      .filter(([, { definition }]) => !definition.infrastructure || definition.origin === 'bean')
      .map(([name, { definition, source }]) => ({
        name: asWritten(name),
        className: definition.className,
        parent: definition.parent,
        scope: definition.scope,
        lazyInit: definition.lazyInit,
        abstract: definition.abstract,
        aliases: sorted(aliases.get(asWritten(name)) ?? []),
        references: sorted(this.#references(definition)),
        dependencies: sorted(this.#dependencies(name)),
        origin: definition.origin,
        file: source?.file ?? null,
        line: source?.line ?? null,
      }));
  }

  #define(name: string, event: EventOf<'defined'>): void {
    this.#aliases.delete(name);
    this.#definitions.set(name, event);
  }

  #canonical(alias: string): string {
    const chain = new Set([alias]);
    for (const name of chain) chain.add(this.#aliases.get(name) ?? name);
    return [...chain].at(-1)!;
  }

  #references(outermost: DefinitionSnapshot): string[] {
    const names: string[] = [];
    const definitions = new Set([outermost]);
    for (const { references } of definitions) {
      for (const { kind, target, inner } of references) {
        const nested = inner && this.#inner.get(target);
        if (nested && nested.origin === 'bean') definitions.add(nested);
        else if (!inner && REFERENCES.has(kind)) names.push(target);
      }
    }
    return names;
  }

  /** An inner bean has no name to list, so what it is given counts for its owner. */
  #dependencies(name: string): string[] {
    const reached = new Set(this.#given.get(name));
    for (const each of reached)
      for (const target of (this.#inner.has(each) && this.#given.get(each)) || []) reached.add(target);
    return [...reached].filter((each) => !this.#inner.has(each));
  }
}

function asWritten(name: string): string {
  return name.startsWith(SCOPED_TARGET) ? name.slice(SCOPED_TARGET.length) : name;
}

/** An alias that a configurer registers again, with its placeholders filled in. */
function isRewritten({ parent }: EventOf<'alias'>, index: TraceIndex): boolean {
  const span = parent === null ? undefined : index.events[parent];
  return span?.type === 'factory-post-process' && span.method === 'postProcessBeanFactory';
}

function add(groups: Map<string, Set<string>>, key: string, value: string): void {
  groups.set(key, (groups.get(key) ?? new Set<string>()).add(value));
}

function sorted(names: Iterable<string>): string[] {
  return [...new Set(names)].sort();
}
