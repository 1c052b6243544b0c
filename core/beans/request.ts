import type { Field, Parameter, SourceRange } from '../lang/index.ts';
import { appended, NONE } from '../lang/lists.ts';
import { tracer, type Cause, type ContextId, type DependencyKind, type EventOf } from '../trace/index.ts';
import { TypedNumber } from './contracts/values.ts';

/** Why a bean is wanted, and the text that says so. */
export interface Request {
  readonly cause: Cause;
  readonly source?: SourceRange;
  /** A type was asked for. Only then does Spring name the bean when one that it depends on fails. */
  readonly wantsType?: true;
}

export const BY_CODE: Request = { cause: { kind: 'requested' } };
export const BY_CODE_WITH_TYPE: Request = { ...BY_CODE, wantsType: true };
export const AT_STARTUP: Request = { cause: { kind: 'eager' } };

/** `role` is a clause that follows "because": "it is a bean post-processor". */
export function byContainer(role: string): Request {
  return { cause: { kind: 'container', role } };
}

/** One place where a bean is given a value. It gathers the beans that go into the value, for the trace. */
export class Injection implements Request {
  /** False once a bean that is no singleton has gone into the value. */
  isShared: boolean = true;
  /** Spring notes what an `@Autowired` member depends on only the first time that it fills it for a bean of that name. */
  isRepeated: boolean = false;
  /** The field or the parameter, when the value is autowired. */
  element: Field | Parameter | null = null;
  #targets?: EventOf<'injected'>['targets'];

  constructor(
    readonly bean: string,
    readonly kind: DependencyKind,
    readonly label: string,
    readonly source?: SourceRange,
    /** Needed only outside the bean's own creation, where no enclosing span says. */
    readonly context?: ContextId,
  ) {}

  get cause(): Cause {
    return { kind: this.kind, bean: this.bean, label: this.label };
  }

  get targets(): Readonly<EventOf<'injected'>['targets']> {
    return this.#targets ?? [];
  }

  addTarget(target: EventOf<'injected'>['targets'][number]): void {
    this.#targets = appended(this.#targets ?? NONE, target);
  }

  /** Records that the value is handed over. `into` is left out before the bean is constructed. */
  deliver(value: unknown, into?: unknown): void {
    tracer?.emit({
      type: 'injected',
      context: this.context,
      bean: this.bean,
      instance: tracer.instance(into),
      source: this.source,
      kind: this.kind,
      label: this.label,
      value: tracer.value(value instanceof TypedNumber ? value.value : (value ?? null)),
      targets: this.#targets ?? [],
    });
  }
}
