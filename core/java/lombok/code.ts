// Small builders of code. The parser is not in the sandbox, so what is generated cannot be written as text.
import { NONE } from '../../lang/lists.ts';
import type { SourceRange } from '../../lang/source.ts';
import { pack, type Block, type Expression, type Packed, type Place, type Statement } from '../code.ts';
import type { Declared, JavaMethod, JavaVariable, WrittenType } from '../unit.ts';

/** `packAt` puts the real place in. */
const at: Place = [0, 0, 0, 0];

export function packAt<T>({ line, column, endLine, endColumn }: SourceRange, code: T): Packed<T> & string {
  return pack(code).replaceAll('"at":[0,0,0,0]', `"at":[${line},${column},${endLine},${endColumn}]`);
}

export const type = (name: string, ...args: WrittenType[]): WrittenType => ({ name, args, dimensions: 0 });
export const [VOID, INT, BOOLEAN, WILDCARD] = ['void', 'int', 'boolean', '?'].map((each) => type(each));
export const [OBJECT, STRING] = [type('java.lang.Object'), type('java.lang.String')];

/** The name of a primitive type, or else nothing. */
export function primitiveOf({ name, dimensions }: WrittenType): string | undefined {
  return dimensions === 0 && /^(boolean|byte|short|char|int|long|float|double)$/.test(name) ? name : undefined;
}

export const THIS: Expression = { kind: 'this', at };
export const SUPER: Expression = { kind: 'super', at };
export const NULL: Expression = { kind: 'null', at };
export const text = (value: string): Expression => ({ kind: 'string', at, value });
export const int = (value: number): Expression => ({ kind: 'number', at, type: 'int', text: String(value) });
export const bool = (value: boolean): Expression => ({ kind: 'boolean', at, value });
export const classOf = (of: WrittenType): Expression => ({ kind: 'class', at, type: of });
export const select = (target: Expression, member: string): Expression => ({
  kind: 'select',
  at,
  target,
  name: member,
});
export const own = (member: string): Expression => select(THIS, member);
export const not = (operand: Expression): Expression => ({ kind: 'unary', at, operator: '!', operand });
export const cast = (to: WrittenType, operand: Expression): Expression => ({ kind: 'cast', at, types: [to], operand });

/** It may have dots. */
export function name(dotted: string): Expression {
  const [first, ...rest] = dotted.split('.');
  return rest.reduce(select, { kind: 'name', at, name: first });
}

export function call(target: Expression | string | undefined, member: string, ...args: Expression[]): Expression {
  return {
    kind: 'call',
    at,
    target: typeof target === 'string' ? name(target) : target,
    name: member,
    typeArguments: [],
    args,
  };
}

export function create(of: WrittenType, ...args: Expression[]): Expression {
  return { kind: 'new', at, type: of, diamond: false, args };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { kind: 'binary', at, operator, left, right };
}

export function choose(test: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  return { kind: 'conditional', at, test, whenTrue, whenFalse };
}

export function instanceOf(operand: Expression, of: WrittenType): Expression {
  return { kind: 'instanceof', at, operand, pattern: { at, type: of } };
}

export const isNull = (operand: Expression): Expression => binary(operand, '==', NULL);
export const concat = (parts: Expression[]): Expression => parts.reduce((left, right) => binary(left, '+', right));

export const block = (statements: Statement[]): Block => ({ kind: 'block', at, statements, end: at });
export const run = (expression: Expression): Statement => ({ kind: 'expression', at, expression });
export const give = (value: Expression): Statement => ({ kind: 'return', at, value });
export const locked = (lock: Expression, body: Block): Statement => ({ kind: 'synchronized', at, lock, body });
export const construct = (which: 'this' | 'super', ...args: Expression[]): Statement => ({
  kind: 'construct',
  at,
  which,
  args,
});

export function assign(target: Expression, value: Expression): Statement {
  return run({ kind: 'assign', at, operator: '', target, value });
}

export function local(of: WrittenType, called: string, value: Expression): Statement {
  return { kind: 'variables', at, variables: [{ at, name: called, type: of, isFinal: false, value }] };
}

export function when(test: Expression, ...statements: Statement[]): Statement {
  return { kind: 'if', at, test, whenTrue: block(statements) };
}

export function forEach(called: string, values: Expression, ...statements: Statement[]): Statement {
  return { kind: 'for-each', at, variable: { at, name: called, isFinal: false }, values, body: block(statements) };
}

export function fail(exception: string, message: string): Statement {
  return { kind: 'throw', at, value: create(type(`java.lang.${exception}`), text(message)) };
}

export function variable(source: SourceRange, of: WrittenType, called: string, modifiers: string[] = []): JavaVariable {
  return { name: called, source, modifiers, annotations: [], type: of };
}

type Head = { name: string } & Partial<
  Pick<JavaMethod, keyof Declared | 'typeParameters' | 'parameters' | 'returns' | 'throws'>
>;

/**
 * It is public unless `head` says otherwise, a constructor if it `returns` nothing, and abstract without statements.
 * Many statements are best given by a function, which a project that is only read never calls.
 */
export function method(source: SourceRange, head: Head, statements?: Statement[] | (() => Statement[])): JavaMethod {
  return {
    name: head.name,
    source: head.source ?? source,
    modifiers: head.modifiers ?? ['public'],
    annotations: head.annotations ?? NONE,
    typeParameters: head.typeParameters ?? NONE,
    parameters: head.parameters ?? NONE,
    returns: head.returns,
    throws: head.throws ?? NONE,
    hasBody: statements !== undefined,
    body: statements && (() => packAt(source, block(typeof statements === 'function' ? statements() : statements))),
    selfCalls: NONE,
    isImplied: true,
  };
}
