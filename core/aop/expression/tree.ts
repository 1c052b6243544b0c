// A parsed pointcut expression. Each node keeps the text that it came from, so that a verdict can quote it.
import type { Class } from '../../lang/index.ts';

export interface NamePattern {
  kind: 'name';
  text: string;
  /** The parts between dots. `..` is a part of its own. */
  segments: string[];
  /** The one class that a name with no wildcard means. */
  exact?: Class;
  subtypes: boolean;
  /** How many `[]` follow. */
  dimensions: number;
  varargs: boolean;
  typeArguments?: TypePattern[];
}

export type TypePattern =
  | NamePattern
  | { kind: 'not'; text: string; operand: TypePattern }
  | { kind: 'and' | 'or'; text: string; operands: TypePattern[] }
  | { kind: 'annotated'; text: string; annotations: AnnotationPattern[]; type: TypePattern };

export interface AnnotationPattern {
  text: string;
  negated: boolean;
  type: TypePattern;
}

export const GAP = '..';

export type ParameterPattern = typeof GAP | { annotations: AnnotationPattern[]; type: TypePattern };

export interface MethodPattern {
  annotations: AnnotationPattern[];
  modifiers: { word: string; negated: boolean }[];
  returns: TypePattern;
  declaring?: TypePattern;
  name: string;
  parameters: ParameterPattern[];
  parametersText: string;
  exceptions: { negated: boolean; type: TypePattern }[];
}

/** A type that a value must be of, or an annotation that it must have. It is null for `*`. */
export interface Slot {
  type: Class | null;
  /** The parameter of the advice that receives the value. */
  bind?: string;
}

export type Clause = { text: string } & (
  | { kind: 'and' | 'or'; operands: Clause[] }
  | { kind: 'not' | 'named'; operand: Clause }
  | { kind: 'execution'; method: MethodPattern }
  | { kind: 'within'; type: TypePattern }
  | { kind: 'bean'; name: string }
  | { kind: 'this' | 'target' | '@annotation' | '@within' | '@target'; type: Class; bind?: string }
  | { kind: 'args' | '@args'; slots: (Slot | typeof GAP)[] }
  /** A named pointcut of a class that is not in the workspace. */
  | { kind: 'unknown'; slots: Slot[] }
);

export type ClauseOf<K extends Clause['kind']> = Clause & { kind: K };

/** The clause and all that are in it. */
export function clausesIn(clause: Clause): Clause[] {
  const inner = 'operands' in clause ? clause.operands : 'operand' in clause ? [clause.operand] : [];
  return [clause, ...inner.flatMap(clausesIn)];
}

export function boundNames(clause: Clause): string[] {
  return clausesIn(clause)
    .flatMap((each): (Partial<Slot> | typeof GAP)[] => ('slots' in each ? each.slots : 'bind' in each ? [each] : []))
    .flatMap((slot) => (slot !== GAP && slot.bind ? [slot.bind] : []));
}
