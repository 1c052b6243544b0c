// The little that is known of a method's body in a project that is only read.
import type { SelfCall, Swallowing } from '../../lang/descriptors.ts';
import { gather, nameIn, rangeOf, type Block, type Code, type Expression } from '../code.ts';
import type { JavaMethod, ProfileCall, WrittenType } from '../unit.ts';
import { constantOf } from './constants.ts';

const PROFILE_SETTER = /^(set(Active|Default|Additional)Profiles|addActiveProfile|spring\.profiles\.(active|default))$/;

export function factsOf(
  file: string,
  body: Block,
): Pick<JavaMethod, 'selfCalls' | 'constructs' | 'profileCalls' | 'swallows' | 'classesNamed'> {
  const own: Code[] = [];
  const inLambdas: Code[] = [];
  gather(body, own, inLambdas);
  const all = inLambdas.length > 0 ? own.concat(inLambdas) : own;
  return {
    selfCalls: selfCallsIn(file, all),
    constructs: constructedBy(own, all),
    swallows: swallowingIn(file, own),
    profileCalls: profileCallsIn(file, body),
    classesNamed: classesNamedIn(all),
  };
}

export function classesNamedIn(code: Code[]): string[] | undefined {
  let names: Set<string> | undefined;
  for (const each of code) if (each.kind === 'new' || each.kind === 'class') (names ??= new Set()).add(each.type.name);
  return names && [...names];
}

/** Each `name(…)`, `this.name(…)` and `this::name`. Some of the first kind will turn out to be static or imported. */
function selfCallsIn(file: string, code: Code[]): SelfCall[] {
  const calls: SelfCall[] = [];
  for (const each of code) {
    if (each.kind !== 'call' && each.kind !== 'reference') continue;
    if (each.target && (each.target.kind !== 'this' || each.target.qualifier)) continue;
    const argumentCount = each.kind === 'call' ? each.args.length : -1;
    calls.push({ method: each.name, argumentCount, source: rangeOf(file, each.at) });
  }
  return calls.length < 2
    ? calls
    : calls.sort(({ source: a }, { source: b }) => a.line - b.line || a.column - b.column);
}

/** The calls that choose profiles, among the statements that the method always runs. */
function profileCallsIn(file: string, { statements }: Block): ProfileCall[] | undefined {
  let calls: ProfileCall[] | undefined;
  for (const statement of statements) {
    if (statement.kind !== 'expression' || statement.expression.kind !== 'call') continue;
    const { name, args: given, at } = statement.expression;
    const key = name === 'setInitParameter' && given[0]?.kind === 'string' ? given[0].value : undefined;
    if (!PROFILE_SETTER.test(key ?? name)) continue;
    (calls ??= []).push({
      kind: /default/i.test(key ?? name) ? 'default' : 'active',
      args: given.slice(key ? 1 : 0).map((each) => constantOf(each)),
      source: rangeOf(file, [statement.at[0], statement.at[1], at[2], at[3]]),
    });
  }
  return calls;
}

/** The class that the method surely returns: each `return` gives `new X(…)`, or a variable that only ever held one. */
function constructedBy(own: Code[], all: Code[]): WrittenType | undefined {
  const onlyValueOf = (name: string): Expression | undefined => {
    const declared = own
      .filter((each) => each.kind === 'variables')
      .flatMap((each) => each.variables)
      .filter((variable) => variable.name === name);
    const isAssigned = all.some(
      (each) => each.kind === 'assign' && each.target.kind === 'name' && each.target.name === name,
    );
    return declared.length === 1 && !isAssigned ? declared[0].value : undefined;
  };
  let name: string | undefined;
  for (const each of own) {
    if (each.kind !== 'return') continue;
    const value = each.value?.kind === 'name' ? onlyValueOf(each.value.name) : each.value;
    if (value?.kind !== 'new' || value.body || value.outer || (name && name !== value.type.name)) return undefined;
    name = value.type.name;
  }
  return name ? { name, args: [], dimensions: 0 } : undefined;
}

/** The `catch` clauses that neither throw nor ask for a rollback. */
function swallowingIn(file: string, code: Code[]): Swallowing[] | undefined {
  const tries = code.filter((each) => each.kind === 'try');
  if (tries.length === 0) return undefined;
  const found = tries.flatMap((each) =>
    each.catches.flatMap(({ at, types, body }): Swallowing | [] => {
      const handles = (part: Code): boolean =>
        part.kind === 'throw' || (part.kind === 'call' && /rollback|throw/i.test(part.name));
      if (gather(body, []).some(handles)) return [];
      const calls = gather(each.body, [], []).flatMap((part) =>
        part.kind === 'call' ? `${nameIn(part.target) ?? ''}.${part.name}` : [],
      );
      return { types: types.map(({ name }) => name), calls: [...new Set(calls)], source: rangeOf(file, at) };
    }),
  );
  return found.length > 0 ? found : undefined;
}
