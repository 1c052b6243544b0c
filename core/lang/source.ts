/** A place in a workspace file. Lines and columns start at 1, and the end is exclusive. */
export interface SourceRange {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface TextEdit {
  range: SourceRange;
  text: string;
}

/** What to do about a problem. It has edits when the change is mechanical. */
export interface Fix {
  title: string;
  /** The title for a problem in Java, where the other one speaks TypeScript. `problemsOf` chooses. */
  inJava?: string;
  edits?: TextEdit[];
  /** The name that the subject is most likely a misspelling of. */
  meant?: string;
}

/** One more fact about a problem: a candidate, an edge of a cycle, the other definition. */
export interface Related {
  message: string;
  bean?: string;
  source?: SourceRange;
}

/** What the code that found a fault knows about it. Exceptions and problems both carry one. */
export interface Diagnosis {
  /** Stable and kebab-case, such as `missing-bean`. */
  code: string;
  /** One plain sentence. */
  message: string;
  source?: SourceRange;
  fix?: Fix;
  related?: Related[];
  /** The name that the problem is about: the missing bean, class, property or placeholder key. */
  subject?: string;
  /** The injection point that it is about. */
  point?: { kind: 'field' | 'parameter'; name: string };
  variant?: Variant;
}

/** Tells apart the cases of one code that a rule treats differently, so that no rule has to read a message. */
export type Variant =
  /** `ambiguous-bean`: marking one candidate as primary would settle it. */
  | 'no-primary'
  /** `cannot-instantiate`: the class can be constructed, but only with arguments. */
  | 'needs-arguments'
  /** `dependency-cycle`: a bean was wrapped after another had been given it. */
  | 'wrapped-late'
  /** `type-mismatch`: the value is a text, which a property editor could convert. */
  | 'unconvertible-text'
  /** `unresolved-placeholder`: the key was searched for, and no source has it. */
  | 'no-value'
  /** `java-mistake` */
  | 'unknown-class'
  | 'unknown-variable'
  | 'unimplemented-method';

export function describePlace(source: SourceRange): string {
  return `${source.file}:${source.line}`;
}

/** Orders by file, line and column. Each must have a place. */
export function byPlace({ source: a }: Diagnosis, { source: b }: Diagnosis): number {
  return a!.file === b!.file ? a!.line - b!.line || a!.column - b!.column : a!.file < b!.file ? -1 : 1;
}
