import type { Span } from '../exceptions.ts';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '^';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator =
  ArithmeticOperator | ComparisonOperator | '&&' | '||' | 'instanceof' | 'matches' | 'between';

export type LiteralType = 'String' | 'Boolean' | 'Integer' | 'Long' | 'Float' | 'Double';

/** A step works on the value before it. `safe` is `?.`. */
export type Step = Span & { safe: boolean } & (
    | { kind: 'property'; name: string }
    | { kind: 'method'; name: string; args: Node[] }
    | { kind: 'index'; index: Node }
    | { kind: 'selection'; which: 'all' | 'first' | 'last'; test: Node }
    | { kind: 'projection'; each: Node }
    | { kind: 'variable'; name: string }
    | { kind: 'function'; name: string; args: Node[] }
  );

/** The span of an operation is that of its operator. */
export type Node =
  | Step
  | (Span &
      (
        | { kind: 'literal'; value: string | boolean | number | bigint | null; type?: LiteralType }
        | { kind: 'chain'; head: Node; steps: Step[] }
        | { kind: 'list'; elements: Node[] }
        | { kind: 'map'; entries: [Node, Node][] }
        | { kind: 'type'; name: string; isArray: boolean }
        | { kind: 'new'; name: string; args: Node[] }
        | { kind: 'array'; name: string; sizes: (Node | null)[]; elements: Node[] | null }
        | { kind: 'bean'; name: string }
        | { kind: 'unary'; operator: '+' | '-' | '!'; operand: Node }
        | { kind: 'increment'; operator: '+' | '-'; isPrefix: boolean; operand: Node }
        | { kind: 'binary'; operator: BinaryOperator; left: Node; right: Node }
        | { kind: 'ternary'; test: Node; whenTrue: Node; whenFalse: Node }
        | { kind: 'elvis'; value: Node; fallback: Node }
        | { kind: 'assignment'; target: Node; value: Node }
      ));

export type NodeOf<K extends Node['kind']> = Extract<Node, { kind: K }>;

/** An expression, and where it starts in its template. */
export interface Source {
  text: string;
  offset: number;
}
