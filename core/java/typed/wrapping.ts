// An expression that a user types at a running container, as a class that the compiler can take.
import { gather, pack, placeOf, unpack, type Block, type Code, type Expression, type Statement } from '../code.ts';
import type { Surroundings } from './surroundings.ts';
import type { JavaImport, JavaMethod, JavaType, JavaUnit, WrittenType } from '../unit.ts';

/** The unit is one class with one field, whose value is the expression. Text that ended the field early is none. */
export function expressionIn({ types }: JavaUnit): Expression | undefined {
  const members = types.flatMap((type) => [type.fields, type.methods, type.types, type.initializers ?? []].flat());
  const value = types.length === 1 && members.length === 1 && types[0].fields.at(0)?.value;
  return value ? unpack(value) : undefined;
}

/**
 * Turns `till` into `(Till) context.getBean("till")`, so that a prototype is new each time that it is named, and
 * `getBean(…)` into `context.getBean(…)`.
 */
export function bindBeans(expression: Expression, { typesOf }: Surroundings): void {
  const parts = gather(expression, []);
  const variables = new Set(
    parts.flatMap((part) => {
      const declared = variablesOf(part);
      const scope = declared.length === 0 ? [] : part.kind === 'lambda' ? gather(part, []) : parts;
      return scope.filter((each) => each.kind === 'name' && declared.includes(each.name));
    }),
  );
  const alreadyCast = new Set<Code>(parts.flatMap((part) => (part.kind === 'cast' ? part.operand : [])));
  for (const part of parts) {
    const { at } = part;
    const context: Expression = { kind: 'name', name: 'context', at };
    if (part.kind === 'call') part.target ??= context;
    const bean = variables.has(part) ? undefined : beanMeantBy(part);
    const types = bean === undefined ? [] : typesOf(bean);
    if (bean === undefined || types.length === 0) continue;
    const args: Expression[] = [{ kind: 'string', value: bean, at }];
    const operand: Expression = { kind: 'call', target: context, name: 'getBean', typeArguments: [], args, at };
    // The user's own cast must fail when it runs, as it would in their program.
    Object.assign(part, alreadyCast.has(part) ? operand : { kind: 'cast', types: types.map(written), operand });
  }
}

function beanMeantBy(part: Code): string | undefined {
  if (part.kind === 'name') return part.name === 'context' ? undefined : part.name;
  if (part.kind !== 'call' || part.name !== 'getBean' || part.args.length !== 1) return undefined;
  const [name] = part.args;
  return part.target?.kind === 'name' && part.target.name === 'context' && name.kind === 'string'
    ? name.value
    : undefined;
}

function variablesOf(part: Code): string[] {
  if (part.kind === 'lambda') return part.parameters.map(({ name }) => name);
  if (part.kind === 'variables') return part.variables.map(({ name }) => name);
  if (part.kind === 'for-each') return [part.variable.name];
  if (part.kind === 'try') return part.catches.map(({ variable }) => variable.name);
  if (part.kind === 'switch') return part.cases.flatMap(({ pattern }) => pattern?.name ?? []);
  return part.kind === 'instanceof' && part.pattern.name ? [part.pattern.name] : [];
}

interface Wrapping {
  name: string;
  /** The classes that go by their simple names. */
  classes: string[];
  contextType: string;
  isVoid: boolean;
}

/** `class NAME { static Object value(TYPE context) throws Throwable { return EXPRESSION; } }`, in every package. */
export function unitAround(parsed: JavaUnit, expression: Expression, wrapping: Wrapping): JavaUnit {
  const { name, classes, contextType, isVoid } = wrapping;
  const [shell] = parsed.types;
  const declared = { source: shell.source, modifiers: [], annotations: [] };
  const at = placeOf(shell.source);
  const statement: Statement = isVoid
    ? { kind: 'expression', expression, at }
    : { kind: 'return', value: expression, at };
  const method: JavaMethod = {
    ...declared,
    name: 'value',
    modifiers: ['static'],
    typeParameters: [],
    parameters: [{ ...declared, name: 'context', type: written(contextType) }],
    returns: written(isVoid ? 'void' : 'java.lang.Object'),
    throws: [written('java.lang.Throwable')],
    hasBody: true,
    body: pack<Block>({ kind: 'block', statements: [statement], at, end: at }),
    selfCalls: [],
  };
  const type: JavaType = { ...shell, name, fields: [], methods: [method] };
  const imports = classes.map((each): JavaImport => ({
    name: each.replaceAll('$', '.'),
    isStatic: false,
    isWildcard: false,
  }));
  return { ...parsed, isPackageAssumed: true, imports, types: [type] };
}

function written(name: string): WrittenType {
  return { name, args: [], dimensions: 0 };
}
