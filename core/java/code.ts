// The bodies of methods and initialisers as they were written: plain data, with no name resolved yet.
import type { SourceRange } from '../lang/source.ts';
import type { JavaType, WrittenType } from './unit.ts';

/**
 * Where a compiler points: the name of a member that is selected or called, an operator, or else the first token.
 * Lines and columns start at 1, and the end is exclusive.
 */
export type Place = [line: number, column: number, endLine: number, endColumn: number];

export function rangeOf(file: string, place: Place): SourceRange {
  return { file, line: place[0], column: place[1], endLine: place[2], endColumn: place[3] };
}

export function placeOf({ line, column, endLine, endColumn }: SourceRange): Place {
  return [line, column, endLine, endColumn];
}

/**
 * Code as JSON text, which is cheap to keep and to send. A project that is only read unpacks little of it. Code
 * that is never sent may be a function, which makes the text when it is wanted.
 */
export type Packed<T> = (string | (() => string)) & { readonly packed?: T };

export const pack = <T>(code: T): Packed<T> & string => JSON.stringify(code);
export const textOf = (packed: Packed<unknown>): string => (typeof packed === 'string' ? packed : packed());
export const unpack = <T>(packed: Packed<T>): T => JSON.parse(textOf(packed)) as T;

export type Expression = { at: Place } & (
  | { kind: 'string'; value: string }
  | { kind: 'char'; value: number }
  | { kind: 'boolean'; value: boolean }
  /** `text` is as written, less underscores and the suffix: `0x1F`, `017`, `1e3`. It has no sign. */
  | { kind: 'number'; type: 'int' | 'long' | 'float' | 'double'; text: string }
  | { kind: 'null' }
  /** A variable, a field, a type or a package. `a.b.c` is two `select`s on a `name`. */
  | { kind: 'name'; name: string }
  | { kind: 'select'; target: Expression; name: string }
  /** The qualifier of `Outer.this` and of `Greeter.super`. `super` is only ever the target of a member. */
  | { kind: 'this' | 'super'; qualifier?: WrittenType }
  | { kind: 'class'; type: WrittenType }
  /** `overload` is in no source: it names the parameters' types of the method that a user has picked from a list. */
  | {
      kind: 'call';
      target?: Expression;
      name: string;
      typeArguments: WrittenType[];
      args: Expression[];
      overload?: string[];
    }
  /** `body` is that of an anonymous class: its name is empty, and it has no supertypes. */
  | { kind: 'new'; type: WrittenType; diamond: boolean; outer?: Expression; args: Expression[]; body?: JavaType }
  /** `type` is that of the whole array. It has `sizes` or `elements`. */
  | { kind: 'new-array'; type: WrittenType; sizes: Expression[]; elements?: Expression[] }
  /** `{1, 2}`, in a declaration or inside another one. */
  | { kind: 'elements'; elements: Expression[] }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'unary'; operator: '+' | '-' | '!' | '~'; operand: Expression }
  | { kind: 'step'; operator: '++' | '--'; isPrefix: boolean; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  /** `operator` is `+` for `+=`, and empty for `=`. */
  | { kind: 'assign'; operator: string; target: Expression; value: Expression }
  | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
  /** Several types are an intersection. */
  | { kind: 'cast'; types: WrittenType[]; operand: Expression }
  | { kind: 'instanceof'; operand: Expression; pattern: Pattern }
  | { kind: 'lambda'; parameters: Variable[]; body: Expression | Block }
  /** A target that could be an expression is one, even if it names a type. `name` is `new` for a constructor. */
  | { kind: 'reference'; target: Expression | { kind: 'type'; type: WrittenType; at: Place }; name: string }
  | Switch
);

/** It is a statement where it stands alone, and an expression elsewhere. */
export interface Switch {
  kind: 'switch';
  at: Place;
  subject: Expression;
  cases: Case[];
}

export interface Case {
  at: Place;
  /** `case null` is among them. */
  constants: Expression[];
  pattern?: Pattern;
  guard?: Expression;
  isDefault: boolean;
  isArrow: boolean;
  /** After an arrow there is exactly one: an `expression`, a `block` or a `throw`. */
  body: Statement[];
}

/** A type alone, a type with a name, or a record with its components. `var` and `_` have no type. */
export interface Pattern {
  at: Place;
  type?: WrittenType;
  name?: string;
  components?: Pattern[];
}

/** It has no type if that is `var`, or left out of a lambda. Brackets after the name, and `...`, are in the type. */
export interface Variable {
  at: Place;
  name: string;
  type?: WrittenType;
  isFinal: boolean;
  value?: Expression;
}

export interface Block {
  kind: 'block';
  at: Place;
  statements: Statement[];
  /** The closing brace. */
  end: Place;
}

export interface Catch {
  at: Place;
  types: WrittenType[];
  variable: Variable;
  body: Block;
}

export type Statement = { at: Place } & (
  | Block
  | Switch
  | { kind: 'empty' }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'variables'; variables: Variable[] }
  | { kind: 'declaration'; type: JavaType }
  /** `this(…)`, `super(…)` or `outer.super(…)`. */
  | { kind: 'construct'; which: 'this' | 'super'; outer?: Expression; args: Expression[] }
  | { kind: 'if'; test: Expression; whenTrue: Statement; whenFalse?: Statement }
  | { kind: 'while' | 'do'; test: Expression; body: Statement }
  | { kind: 'for'; start: Statement[]; test?: Expression; updates: Expression[]; body: Statement }
  | { kind: 'for-each'; variable: Variable; values: Expression; body: Statement }
  | { kind: 'labelled'; label: string; body: Statement }
  | { kind: 'break' | 'continue'; label?: string }
  | { kind: 'return'; value?: Expression }
  | { kind: 'yield' | 'throw'; value: Expression }
  | { kind: 'try'; resources: (Variable | Expression)[]; body: Block; catches: Catch[]; finally?: Block }
  | { kind: 'synchronized'; lock: Expression; body: Block }
  | { kind: 'assert'; test: Expression; message?: Expression }
);

export type ExpressionOf<K extends Expression['kind']> = Expression & { kind: K };
export type StatementOf<K extends Statement['kind']> = Statement & { kind: K };

export type Code = Expression | Statement;

/** It stays out of anonymous and local classes, where `this` is another object. */
export function gather(part: object, found: Code[], inLambdas: Code[] = found): Code[] {
  if (Array.isArray(part)) {
    for (const each of part as unknown[]) if (typeof each === 'object' && each) gather(each, found, inLambdas);
    return found;
  }
  const { kind } = part as Partial<Code>;
  if (kind) found.push(part as Code);
  for (const key in part) {
    if (key === 'at' || key === 'type' || (kind === 'new' && key === 'body')) continue;
    const value: unknown = part[key as keyof object];
    if (typeof value === 'object' && value) gather(value, kind === 'lambda' ? inLambdas : found, inLambdas);
  }
  return found;
}

/** `x` or `this.x`. */
export function nameIn(code: Code | undefined): string | undefined {
  return code?.kind === 'name' || (code?.kind === 'select' && code.target.kind === 'this') ? code.name : undefined;
}
