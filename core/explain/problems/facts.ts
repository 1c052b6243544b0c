import { type Fix, type SourceRange } from '../../lang/source.ts';
import type {
  ContextId,
  DefinitionPart,
  DefinitionSnapshot,
  Problem,
  Subject,
  TraceEvent,
} from '../../trace/events.ts';
import type { WorkspaceFile } from '../../workspace/types.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import { Classes } from './classes.ts';
import { Texts } from './edits/texts.ts';

export interface Defined extends DefinitionSnapshot {
  context?: ContextId;
  bean: string;
  source?: SourceRange;
  isInner: boolean;
}

/** A problem that is met on the way keeps this much of its path, so that a long chain of them stays cheap. */
const MAX_PATH = 50;

/** What the rules ask of a run. */
export class Facts {
  readonly classes: Classes;
  readonly texts: Texts;
  /** No code of the workspace ran, and every bean was tried, whatever its scope. */
  readonly isSurvey: boolean;
  /** Every definition was read and recorded, so what is absent from the trace was absent from the container. */
  readonly isWhole: boolean;
  readonly #definitions = new Map<BeanKey, Defined>();
  readonly #madeAs = new Map<BeanKey, string>();
  readonly #derived = new Map<unknown, unknown>();

  constructor(
    readonly index: TraceIndex,
    readonly files: readonly WorkspaceFile[],
  ) {
    const [announced] = index.ofType('classes');
    this.classes = new Classes(announced?.classes ?? []);
    this.texts = new Texts(files);
    this.isSurvey = announced?.runnable === false;
    this.isWhole = index.ofType('capped').every(({ what }) => what !== 'events') && !hasUnreadDefinitions(index);
    for (const event of index.events) this.#note(event);
  }

  /** What `derive` makes of these facts, worked out once. */
  once<T>(derive: (facts: Facts) => T): T {
    if (!this.#derived.has(derive)) this.#derived.set(derive, derive(this));
    return this.#derived.get(derive) as T;
  }

  get definitions(): Iterable<Defined> {
    return this.#definitions.values();
  }

  /** As it was last registered or changed. */
  definitionOf({ context, bean = '' }: Subject): Defined | undefined {
    return this.#definitions.get(beanKey(context, bean));
  }

  /** An attribute of a definition, or else of the nearest parent that has it. */
  attributeOf(subject: Subject, name: string): DefinitionPart | undefined {
    const lineage = new Set([this.definitionOf(subject)]);
    for (const each of lineage) {
      const part = each?.parts.find((part) => part.kind === 'attribute' && part.name === name);
      if (part) return part;
      if (each?.parent) lineage.add(this.definitionOf({ context: subject.context, bean: each.parent }));
    }
    return undefined;
  }

  /** The class of the bean's instances. Of one that a factory method has yet to make, it is not known. */
  classNameOf(subject: Subject): string | undefined {
    const made = this.#madeAs.get(beanKey(subject.context, subject.bean ?? ''));
    return made ?? (this.attributeOf(subject, 'factory-method') ? undefined : this.attributeOf(subject, 'class')?.text);
  }

  /** What the factory method of a bean is declared to return. */
  returnTypeOf(subject: Subject): string | undefined {
    const method = this.attributeOf(subject, 'factory-method')?.text;
    const factory = this.attributeOf(subject, 'factory-bean')?.text;
    const owner = factory ? this.classNameOf({ ...subject, bean: factory }) : this.attributeOf(subject, 'class')?.text;
    return this.classes.methodsOf(owner ?? '').find(({ name }) => name === method)?.returns.name;
  }

  /** Whether the bean's class is in the workspace. What any other is for cannot be told. */
  isOwn(subject: Subject): boolean {
    return this.classes.find(this.classNameOf(subject)) !== undefined;
  }

  /** The beans that were being created at an event, outermost first, and then its own. */
  pathTo(event: TraceEvent): string[] | undefined {
    const path = event.bean === undefined ? [] : [event.bean];
    for (const { type, bean } of this.index.ancestorsOf(event)) {
      if (path.length >= MAX_PATH) break;
      if (type === 'create' && bean !== path.at(-1)) path.push(bean!);
    }
    return path.length > 0 ? path.reverse() : undefined;
  }

  #note(event: TraceEvent): void {
    if (event.bean === undefined) return;
    const { context, bean, source } = event;
    const key = (): BeanKey => beanKey(context, bean);
    if (event.type === 'defined' || event.type === 'definition-changed') {
      const isInner = event.type === 'defined' ? event.outer !== undefined : !!this.#definitions.get(key())?.isInner;
      this.#definitions.set(key(), { context, bean, source, isInner, ...event.definition });
    } else if (event.type === 'definition-removed') this.#definitions.delete(key());
    else if (event.type === 'instantiated' && event.how === 'constructed') this.#madeAs.set(key(), event.className);
  }
}

/** The parts of a problem that lead to an event. */
export function at({ context, bean, source, id }: TraceEvent): Omit<Subject, 'instance'> & { step: number } {
  return { context, bean, source, step: id };
}

/** A warning at `event`, unless `more` says otherwise. */
export function warning(
  event: TraceEvent,
  fix: string | Fix,
  more: Omit<Problem, 'severity'> & Partial<Problem>,
): Problem {
  return { ...at(event), severity: 'warning', fix: typeof fix === 'string' ? { title: fix } : fix, ...more };
}

function hasUnreadDefinitions(index: TraceIndex): boolean {
  const isInRead = ({ parent }: TraceEvent): boolean => parent !== null && index.events[parent].type === 'read';
  return (
    index.ofType('read').some(({ id }) => index.endOf(id)?.error) ||
    index.ofType('problem').some((event) => event.problem.severity === 'error' && isInRead(event))
  );
}
