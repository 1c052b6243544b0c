// The objects of the project's classes that a class makes with `new`, and what it does with them.
import type { Made } from '../lang/descriptors.ts';
import { ADOPTS } from '../lang/own-uses.ts';
import { gather, nameIn, rangeOf, unpack, type Code, type Expression } from './code.ts';
import type { Declaration } from './names.ts';
import type { JavaType } from './unit.ts';

const NAMED_TYPE = /"kind":"(?:new|class)",[^{}]*"type":\{[^{}]*?"name":"([\w$.]+)"/g;
const OF_BEANS =
  /(Autowired|Inject|Resource|Value|Transactional|Async|Cache\w+|Retryable|Component|Service|PostConstruct|Aspect|Scheduled|EventListener|Bean|Properties)$/;

/** Only a class that has one of Spring's annotations is of interest, and most code names none, so it stays packed. */
export function madeBy(type: JavaType, find: (written: string) => Declaration | undefined): Made[] | undefined {
  const packed: { text: string; field?: string }[] = [];
  for (const { name, value } of type.fields) if (typeof value === 'string') packed.push({ text: value, field: name });
  for (const { body } of [...type.constructors, ...type.methods])
    if (typeof body === 'string') packed.push({ text: body });
  const written = new Set<string>();
  for (const { text } of packed) for (let match; (match = NAMED_TYPE.exec(text));) written.add(match[1]);
  const classes = new Map(
    [...written].flatMap((name) => (isForBeans(find(name)?.type) ? [[name, find(name)!.name]] : [])),
  );
  if (classes.size === 0) return undefined;

  const bodies = packed.map(({ text, field }) => ({ field, code: gather(unpack<object>(text), []) }));
  const all = bodies.flatMap(({ code }) => code);
  const users = usersIn(all);
  const isField = (name: string): boolean => type.fields.some((field) => field.name === name);
  return bodies.flatMap(({ field, code }) =>
    code.flatMap((each): Made | [] => {
      const className = (each.kind === 'new' || each.kind === 'class') && classes.get(each.type.name);
      if (!className) return [];
      const user = users.get(each);
      const source = rangeOf(type.source.file, each.type.at ?? each.at);
      if (each.kind === 'class')
        return user?.kind === 'call' && /^get(Bean|Log)/.test(user.name)
          ? []
          : { className, argumentCount: 0, source, mayBeBean: true };
      const name = each === code[0] && field ? field : holderOf(each, user);
      const mentions = name ? (isField(name) ? all : code).filter((part) => nameIn(part) === name) : [each];
      const takers = mentions.map((mention) => [mention, users.get(mention)]);
      const members = takers.flatMap(([value, taker]) =>
        (taker?.kind === 'call' || taker?.kind === 'select') && taker.target === value ? taker.name : [],
      );
      const mayBeBean = takers.some(([, taker]) => !taker || (taker.kind === 'call' && ADOPTS.test(taker.name)));
      return { className, argumentCount: each.args.length, members, source, mayBeBean: mayBeBean || undefined };
    }),
  );
}

/** One that asks the container to inject it is as good as a bean. */
function isForBeans(type: JavaType | undefined): boolean {
  if (!type || type.constructors.some(({ body }) => typeof body === 'string' && ADOPTS.test(body))) return false;
  return [type, ...type.fields, ...type.methods].some(({ annotations }) =>
    annotations.some(({ name }) => OF_BEANS.test(name)),
  );
}

function holderOf(value: Expression, user: Code | undefined): string | undefined {
  if (user?.kind === 'variables') return user.variables.find((variable) => variable.value === value)?.name;
  return user?.kind === 'assign' ? nameIn(user.target) : undefined;
}

/** From a value to the call, selection, creation or assignment that takes it. One that is returned has none. */
function usersIn(code: Code[]): Map<Code, Code> {
  const users = new Map<Code, Code>();
  for (const each of code) {
    if (each.kind === 'call' || each.kind === 'new') for (const given of each.args) users.set(given, each);
    if ((each.kind === 'call' || each.kind === 'select') && each.target) users.set(each.target, each);
    if (each.kind === 'assign') users.set(each.value, each).set(each.target, each);
    if (each.kind === 'variables') for (const { value } of each.variables) if (value) users.set(value, each);
  }
  return users;
}
