// Events of bean factories and application contexts. Those marked "Span" are closed by an `end` event.
import type { SourceRange } from '../lang/source.ts';
import type {
  ContextId,
  DefinitionSnapshot,
  DependencyKind,
  FieldSnapshot,
  ObjectId,
  ValueSnapshot,
} from './snapshots.ts';

export type ContextPhase =
  | 'refresh'
  | 'load-definitions'
  | 'factory-post-processors'
  | 'register-post-processors'
  | 'listeners'
  | 'singletons'
  | 'start'
  | 'stop'
  | 'close'
  | 'destroy-singletons';

/** Why a bean is wanted. */
export type Cause =
  /** It is a singleton that is not lazy, and the context is starting. */
  | { kind: 'eager' }
  /** Code called `getBean`. */
  | { kind: 'requested' }
  /** The container itself needs it: a post-processor, a listener, an advisor, the type that a FactoryBean makes. */
  | { kind: 'container'; role: string }
  | { kind: DependencyKind; bean: string; label?: string };

export type CallbackStage = 'aware' | 'init' | 'after-singletons' | 'start' | 'run' | 'stop' | 'destroy';

/** How the container knew to call it. */
export type CallbackStyle = 'interface' | 'annotation' | 'definition' | 'inferred';

export interface Candidate {
  bean: string;
  /** `unknown` is for a stand-in, whose type cannot be told. */
  verdict: 'chosen' | 'lost' | 'tied' | 'unknown';
  /** A clause that follows its name: "is marked @Primary". */
  reason: string;
  source?: SourceRange;
}

export type ContextEvent =
  /** A bean factory exists. It is sent again when a context takes the factory, or it gets a parent. */
  | { type: 'context'; className: string; parentContext?: ContextId; title?: string }
  /** Span. */
  | { type: 'phase'; phase: ContextPhase }
  /** Span. Reading an XML file, a configuration class or a scanned package. */
  | { type: 'read'; what: 'xml' | 'configuration' | 'scan'; name: string }
  | { type: 'profiles'; active: string[] }
  /** Span. `bean` is the post-processor, if it is a bean. One that `playsLibraries` is Beanscope's, and not in Spring. */
  | { type: 'factory-post-process'; processor: string; method: string; playsLibraries?: true }
  | { type: 'post-processor-added'; processor: string; reason?: string }
  /** Span. */
  | { type: 'publish'; eventClass: string; payload?: ValueSnapshot }
  /** Span. `bean` is the listener. */
  | { type: 'listener'; eventClass: string; method: string }
  | { type: 'scope'; scope: string; change: 'begin' | 'end'; conversation?: string };

export type DefinitionEvent =
  /** An inner bean has `outer`, and a `bean` name that is unique in its context. */
  | { type: 'defined'; definition: DefinitionSnapshot; outer?: string; overrides?: { source?: SourceRange } }
  | { type: 'definition-changed'; definition: DefinitionSnapshot; by: string }
  | { type: 'definition-removed' }
  /** The definition that is used, with what it inherits. Sent only for a definition that has a parent. */
  | { type: 'definition-merged'; definition: DefinitionSnapshot }
  | { type: 'alias'; alias: string }
  /** A definition that was never registered. `bean` is the name that it would have had. */
  | {
      type: 'left-out';
      why: 'profile' | 'condition' | 'scan' | 'overridden';
      reason: string;
      className?: string;
      variant?: 'outside-scan' | 'interface';
    }
  /** Classes that a scan met and did not take, and that are not marked as components. `reason` is a clause that follows a name. */
  | { type: 'passed-over'; classNames: string[]; reason: string }
  /** `from` is the property source that had the key, or `default`. `searched` is in order. */
  | {
      type: 'placeholder';
      key: string;
      value: string | null;
      from: string | null;
      searched: string[];
      origin?: SourceRange;
    }
  | { type: 'expression'; text: string; value: ValueSnapshot };

export type BeanEvent =
  /** Span: from the decision to make an instance until it is ready. Its result is the object that others get. */
  | { type: 'create'; scope: string; cause: Cause }
  /** Span, around the constructor, factory method or `getObject()` alone. Its arguments were resolved before. */
  | {
      type: 'construct';
      how: 'constructor' | 'factory-method' | 'supplier' | 'factory-bean';
      signature: string;
      rejected?: string[];
    }
  /** `instance` exists. `hollow` means that its code does not run here. */
  | {
      type: 'instantiated';
      how: 'constructed' | 'registered' | 'post-processor' | 'factory-bean' | 'assumed';
      className: string;
      standIn?: true;
      hollow?: true;
    }
  /** `bean` is given a value. Before it is constructed there is no `instance` yet. */
  | {
      type: 'injected';
      kind: DependencyKind;
      label: string;
      value: ValueSnapshot;
      /** The beans in that value. */
      targets: { bean: string; context: ContextId; instance?: ObjectId; early?: true }[];
    }
  /** Autowiring chose for one injection point. With no candidates, nothing was of the type. */
  | {
      type: 'candidates';
      kind: DependencyKind;
      point: string;
      wanted: string;
      candidates: Candidate[];
      outcome: 'resolved' | 'none' | 'ambiguous' | 'optional' | 'assumed';
      /** What the point would get without the chosen bean: the rest of a collection, nothing, or the bean `runnerUp`. */
      otherwise?: 'the-rest' | 'nothing' | 'runner-up';
      runnerUp?: string;
    }
  /** The start failed before `bean` was wired. A survey found that it would have been given `target`. */
  | { type: 'foreseen'; kind: DependencyKind; label: string; target: string }
  /** `bean` is handed out before it is ready, to close a cycle. `ring` starts and ends with it. */
  | { type: 'early-reference'; to: string | null; ring: string[] }
  /** Code asked for a bean that existed already. */
  | { type: 'reused'; scope: string }
  /** Span. */
  | { type: 'callback'; stage: CallbackStage; style: CallbackStyle; method: string; annotation?: string }
  /** Span, for a post-processor of the user's. */
  | { type: 'post-process'; processor: string; processorBean?: string; method: string }
  /** A post-processor put `instance` in the place of `previous`. */
  | { type: 'replaced'; previous: ObjectId; className: string; processor: string }
  /** The fields of `instance`, after code that may have changed them. */
  | { type: 'state'; fields: FieldSnapshot[] }
  /** The container keeps `instance`, to call these when `scope` ends. */
  | { type: 'disposable'; scope: string; callbacks: string[] }
  /** Span. */
  | { type: 'destroy'; reason: string }
  /** Something that did not happen, and why. `reason` is a whole sentence. */
  | { type: 'skipped'; what: Skipped; reason: string; details?: string[]; variant?: 'no-transaction' };

export type Skipped =
  /** Not created at start-up. */
  | 'lazy'
  | 'scoped'
  | 'abstract'
  /** A prototype's destroy callbacks, named in `details`, will not run. */
  | 'prototype-destroy'
  /** Made before the post-processors named in `details` were registered. */
  | 'post-processors'
  /** A callback, an injection or a listener that was not called. */
  | 'callback'
  | 'injection'
  | 'listener'
  /** An auto-proxy creator looked at it and left it as it is. */
  | 'proxy';
