// What a class's construction, and its final methods, do with its own members.
import type { ConstructorDescriptor, OwnUse } from '../lang/descriptors.ts';
import { usesAlong, type Step } from '../lang/own-uses.ts';
import {
  rangeOf,
  textOf,
  unpack,
  type Block,
  type Expression,
  type Packed,
  type Statement,
  type Variable,
} from './code.ts';
import type { JavaMethod, JavaType } from './unit.ts';

type Code = Expression | Statement;

const BRANCHING = new Set(['if', 'while', 'for', 'for-each', 'switch', 'try', 'conditional', 'assert']);
const ALWAYS_RUN = new Set(['test', 'left', 'values', 'subject']);
const NO_CODE = new Set(['at', 'end', 'type', 'types', 'typeArguments']);

/** What the initialisers and `constructor` do, with the constructors that it calls by `this(…)`. */
export function constructionBy(
  type: JavaType,
  constructor?: JavaMethod,
): Pick<ConstructorDescriptor, 'uses' | 'superArguments'> {
  if (type.kind !== 'class') return {};
  const { constructors, fields, initializers = [], source } = type;
  const chain = new Set(constructor && [constructor]);
  let superArguments: number | undefined;
  for (const { body } of chain) {
    const call =
      body && textOf(body).includes('"construct"')
        ? unpack<Block>(body).statements.find((each) => each.kind === 'construct')
        : undefined;
    const fitting = constructors.filter(({ parameters }) => parameters.length === call?.args.length);
    if (call?.which === 'super') superArguments = call.args.length;
    else if (fitting.length === 1) chain.add(fitting[0]);
    else if (call) return { superArguments: -1 };
  }
  const before = [
    ...fields.flatMap(({ name, value, modifiers, source }) =>
      value && !modifiers.includes('static') ? { source, code: value as Packed<object>, name } : [],
    ),
    ...initializers.flatMap(({ isStatic, body, source }) => (isStatic ? [] : { source, code: body, name: '' })),
  ].sort((a, b) => a.source.line - b.source.line || a.source.column - b.source.column);
  const steps = before.flatMap(({ code, name }): Step[] => [...stepsIn(source.file, code, []), { how: 'set', name }]);
  return {
    uses: along(type, [...steps, ...[...chain].reverse().flatMap((each) => stepsOf(each) ?? [])]),
    superArguments,
  };
}

export function usesIn(method: JavaMethod, type: JavaType): OwnUse[] | undefined {
  return along(type, stepsOf(method) ?? []);
}

function along(type: JavaType, steps: Step[]): OwnUse[] | undefined {
  return usesAlong(steps, (name) => {
    const namesakes = type.methods.filter((each) => each.name === name);
    return namesakes.length === 1 ? stepsOf(namesakes[0]) : undefined;
  });
}

function stepsOf({ body, parameters, source }: JavaMethod): Step[] | undefined {
  return body && stepsIn(source.file, body, parameters);
}

function stepsIn(file: string, packed: Packed<object>, parameters: { name: string }[]): Step[] {
  const steps: Step[] = [];
  const locals = new Set(parameters.map(({ name }) => name));
  let mayHaveReturned = false;

  function fieldIn(code: Code | undefined): string | undefined {
    if (code?.kind === 'name') return locals.has(code.name) || /^[A-Z]/.test(code.name) ? undefined : code.name;
    return code?.kind === 'select' && code.target.kind === 'this' ? code.name : undefined;
  }

  function visit(part: object, isSure: boolean): void {
    if (Array.isArray(part)) return (part as object[]).forEach((each) => visit(each, isSure));
    const code = part as Code;
    const note = (how: OwnUse['how'], name: string, { at }: Code): unknown =>
      steps.push({ how, name, isSure: (isSure && !mayHaveReturned) || undefined, source: rangeOf(file, at) });
    if (code.kind === 'lambda' || code.kind === 'declaration') return;
    if (fieldIn(code)) return void note('read', fieldIn(code)!, code);
    if (code.kind === 'assign' && !code.operator && fieldIn(code.target)) {
      visit(code.value, isSure);
      return void steps.push({ how: 'set', name: fieldIn(code.target)! });
    }
    // A variable or a pattern.
    if (!code.kind && 'name' in part) locals.add((part as Variable).name);
    const branches = BRANCHING.has(code.kind) || (code.kind === 'binary' && /&&|\|\|/.test(code.operator));
    for (const key in part) {
      const value: unknown = part[key as keyof object];
      if (typeof value !== 'object' || !value || NO_CODE.has(key) || (code.kind === 'new' && key === 'body')) continue;
      visit(value, isSure && (!branches || ALWAYS_RUN.has(key)));
    }
    if (code.kind === 'return') mayHaveReturned = true;
    if (code.kind === 'call' && (!code.target || code.target.kind === 'this')) note('call', code.name, code);
    else if ((code.kind === 'call' || code.kind === 'select' || code.kind === 'reference') && code.target) {
      const target = code.target as Code;
      if (fieldIn(target)) note('follow', fieldIn(target)!, target);
    }
  }

  visit(unpack<object>(packed), true);
  return steps;
}
