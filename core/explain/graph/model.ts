// The beans of a whole trace and what joins them. It is the same at every step, so it is laid out once.
import type { SourceRange } from '../../lang/source.ts';
import type { AdviceSnapshot, ContextId, DefinitionSnapshot, DependencyKind, EventOf } from '../../trace/events.ts';
import type { BeanKey } from '../trace-index.ts';

export type NodeKind =
  | 'bean'
  | 'inner'
  /** An abstract definition. */
  | 'template'
  /** Nothing here defines it, but a class that is not here may. */
  | 'assumed'
  /** Something refers to it, and nothing defines it. */
  | 'missing'
  /** A profile or a condition kept its definition out. */
  | 'left-out';

export type Phase =
  | 'unread'
  | 'defined'
  /** Start-up passed it by, because it is lazy or not a singleton. */
  | 'waiting'
  | 'constructing'
  | 'injecting'
  | 'initializing'
  | 'ready'
  | 'failed'
  | 'destroying'
  | 'destroyed'
  | 'removed';

export interface BeanState {
  /** The id of the event that brought it about. */
  since: number;
  phase: Phase;
  /** How many instances have been made so far. */
  instances: number;
  /** It has been handed out, and is not ready yet. */
  isExposedEarly: boolean;
}

/** An object that others get in the bean's place. */
export interface ProxyLayer {
  kind: EventOf<'proxy'>['kind'] | 'scope' | 'wrapper';
  since: number;
  /** Each advice once, outermost first. */
  advice: AdviceSnapshot[];
}

export interface BeanNode {
  key: BeanKey;
  context: ContextId;
  name: string;
  kind: NodeKind;
  className: string | null;
  /** For a FactoryBean, the class of what it made. */
  productClass?: string;
  /** The last that the trace shows, with what it inherits. */
  definition?: DefinitionSnapshot;
  /** The same without what it inherits. */
  ownDefinition?: DefinitionSnapshot;
  scope: string;
  aliases: string[];
  outer?: BeanKey;
  isStandIn: boolean;
  isMachinery: boolean;
  leftOutBy?: EventOf<'left-out'>['why'];
  source?: SourceRange;
  /** Innermost first. */
  layers: ProxyLayer[];
  /** In the order of the trace. */
  history: BeanState[];
}

export type EdgeKind = DependencyKind | 'advises';

/** A property, a parameter or an advice that an edge stands for. */
export interface EdgePoint {
  label: string;
  source?: SourceRange;
}

/** All the points of one kind at which one bean needs another. The numbers are ids of events. */
export interface BeanEdge {
  id: string;
  from: BeanKey;
  to: BeanKey;
  kind: EdgeKind;
  points: EdgePoint[];
  /** Spring counts a factory method's arguments among a bean's constructor arguments. This is the kind of that method. */
  method?: '@Bean' | 'factory';
  declaredAt?: number;
  wiredAt?: number;
  /** The target was handed over before it was ready. */
  earlyAt?: number;
  failedAt?: number;
  /** Autowiring could not choose between its target and another. */
  isTied?: true;
  /** It was first wired after its bean was made, as a lazy point is. */
  isDeferred?: true;
  isInCycle?: true;
}

export interface ContextInfo {
  id: ContextId;
  className: string;
  title?: string;
  /** The file, the configuration class or the package that its definitions start from. */
  readFirst?: string;
  parent?: ContextId;
}

export function edgeId(from: BeanKey, to: BeanKey, kind: EdgeKind): string {
  return `${kind} ${from} → ${to}`;
}

/** Whether it is among the beans that a context would list. */
export function isNamed({ kind }: BeanNode): boolean {
  return kind === 'bean' || kind === 'template';
}
