// What events say about values, exceptions and definitions. All of it is plain data.
import type { Diagnosis, SourceRange } from '../lang/source.ts';

/** Each object that the trace mentions has a number. A proxy and its target have different ones. */
export type ObjectId = number;

/** Each bean factory has a number. An application context goes by that of its factory. */
export type ContextId = number;

export type ValueSnapshot =
  | { kind: 'null' }
  | { kind: 'void' }
  /** What code that does not run here would have given. */
  | { kind: 'unknown' }
  | { kind: 'text'; text: string }
  /** A number, a boolean, a class or a function, as it would be written. */
  | { kind: 'literal'; text: string }
  | { kind: 'list' | 'set'; id: ObjectId; items: ValueSnapshot[]; size: number }
  | { kind: 'map'; id: ObjectId; entries: [ValueSnapshot, ValueSnapshot][]; size: number }
  | { kind: 'object'; id: ObjectId; className: string; fields?: FieldSnapshot[] };

export interface FieldSnapshot {
  name: string;
  value: ValueSnapshot;
}

export interface ExceptionSnapshot {
  /** The same exception has the same number wherever it passes, so a changed one can be told from a rethrown one. */
  id: ObjectId;
  className: string;
  message: string;
  bean?: string;
  source?: SourceRange;
  diagnosis?: Diagnosis;
}

/** An exception and its causes, outermost first. A very long chain keeps both of its ends. */
export type ErrorSnapshot = ExceptionSnapshot[];

export type DependencyKind =
  | 'constructor'
  | 'property'
  | 'autowired'
  | 'depends-on'
  | 'factory'
  | 'parent'
  | 'lookup'
  | 'expression'
  /** A running application said that it depends on the other, and not how. */
  | 'reported';

/** A bean that a definition names. It may be an alias, start with `&`, or name nothing at all. */
export interface DeclaredReference {
  kind: DependencyKind;
  target: string;
  /** The property, the argument or the method. */
  label?: string;
  /** Looked up in the parent context only. */
  inParent?: true;
  /** The target is an inner bean, written right there. */
  inner?: true;
  source?: SourceRange;
}

/** One line of a definition: its scope, an init method, a property, a constructor argument. */
export interface DefinitionPart {
  kind: 'attribute' | 'property' | 'argument';
  name: string;
  /** As it was written: `"20"`, `→ battery`, `["a", → b]`. */
  text: string;
  source?: SourceRange;
  /** In a merged definition, the parent that it came from. */
  inheritedFrom?: string;
}

export interface DefinitionSnapshot {
  className: string | null;
  parent: string | null;
  scope: string;
  lazyInit: boolean;
  abstract: boolean;
  /** The element or annotation that declared it: `bean`, `util:list`, `@Component`, `@Bean`, `code`. */
  origin: string;
  /** Spring's own machinery, which the screen folds away. */
  infrastructure: boolean;
  /** It has a condition whose code does not run here, so Spring may not have it at all. */
  assumed?: true;
  parts: DefinitionPart[];
  /** Its inner beans are among the targets, and their own references are in their own definitions. */
  references: DeclaredReference[];
}

/** A method, enough to show it and to find its descriptor. */
export interface MethodSnapshot {
  className: string;
  name: string;
  /** `sell(String, int)` */
  signature: string;
  source?: SourceRange;
}

export type Severity = 'error' | 'warning' | 'info';

export interface Problem extends Diagnosis {
  severity: Severity;
  /** Why Spring behaves so, in a sentence or two. */
  explanation?: string;
  context?: ContextId;
  bean?: string;
  /** The beans that led here, outermost first. */
  path?: string[];
  /** The id of the event that shows it. */
  step?: number;
}
