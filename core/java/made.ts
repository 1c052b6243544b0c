// The objects of the project's classes that a class makes with `new`, and what it does with them.
import type { Made } from '../lang/descriptors.ts';
import { ADOPTS } from '../lang/own-uses.ts';
import { gather, nameIn, rangeOf, unpack, type Code, type Expression } from './code.ts';
import type { Declaration } from './names.ts';
import type { Declared, JavaMethod, JavaType, JavaVariable } from './unit.ts';

type Member = JavaVariable | JavaMethod;

const OF_BEANS =
  /(Autowired|Inject|Resource|\bValue|Transactional|Async|Cache\w+|Retryable|Component|Service|PostConstruct|Aspect|Scheduled|EventListener|Bean|Properties)$/;

/** Only a class that has one of Spring's annotations is of interest, and most code names none, so it stays packed. */
export function madeBy(type: JavaType, find: (written: string) => Declaration | undefined): Made[] | undefined {
  const members = [...type.fields, ...type.constructors, ...type.methods];
  const classes = new Map<string, string>();
  for (const { classesNamed } of members)
    for (const name of classesNamed ?? []) {
      const found = find(name);
      if (found && isForBeans(found.type)) classes.set(name, found.name);
    }
  if (classes.size === 0) return undefined;

  const unpacked = new Map<Member, Code[]>();
  const users = new Map<Code, Code>();
  function codeOf(member: Member): Code[] {
    const packed = 'type' in member ? member.value : member.isImplied ? undefined : member.body;
    if (!unpacked.has(member)) {
      unpacked.set(member, packed ? gather(unpack<object>(packed), []) : []);
      noteUsers(unpacked.get(member)!, users);
    }
    return unpacked.get(member)!;
  }
  const isField = (name: string): boolean => type.fields.some((field) => field.name === name);
  const makers = members.filter(({ classesNamed }) => classesNamed?.some((name) => classes.has(name)));
  return makers.flatMap((maker) =>
    codeOf(maker).flatMap((each, at, code): Made | [] => {
      const className = (each.kind === 'new' || each.kind === 'class') && classes.get(each.type.name);
      if (!className) return [];
      const user = users.get(each);
      const source = rangeOf(type.source.file, each.type.at ?? each.at);
      if (each.kind === 'class')
        return user?.kind === 'call' && /^get(Bean|Log)/.test(user.name)
          ? []
          : { className, argumentCount: 0, source, mayBeBean: true };
      const name = at === 0 && 'type' in maker ? maker.name : holderOf(each, user);
      const mentions = name
        ? (isField(name) ? members.flatMap(codeOf) : code).filter((part) => nameIn(part) === name)
        : [each];
      const takers = mentions.map((mention) => [mention, users.get(mention)]);
      const used = takers.flatMap(([value, taker]) =>
        (taker?.kind === 'call' || taker?.kind === 'select') && taker.target === value ? taker.name : [],
      );
      const mayBeBean = takers.some(([, taker]) => !taker || (taker.kind === 'call' && ADOPTS.test(taker.name)));
      return { className, argumentCount: each.args.length, members: used, source, mayBeBean: mayBeBean || undefined };
    }),
  );
}

/** One that asks the container to inject it is as good as a bean. */
function isForBeans(type: JavaType): boolean {
  const isMarked = ({ annotations }: Declared): boolean => annotations.some(({ name }) => OF_BEANS.test(name));
  return (
    (isMarked(type) || type.fields.some(isMarked) || type.methods.some(isMarked)) &&
    !type.constructors.some(({ body }) => typeof body === 'string' && ADOPTS.test(body))
  );
}

function holderOf(value: Expression, user: Code | undefined): string | undefined {
  if (user?.kind === 'variables') return user.variables.find((variable) => variable.value === value)?.name;
  return user?.kind === 'assign' ? nameIn(user.target) : undefined;
}

/** From a value to the call, selection, creation or assignment that takes it. One that is returned has none. */
function noteUsers(code: Code[], users: Map<Code, Code>): void {
  for (const each of code) {
    if (each.kind === 'call' || each.kind === 'new') for (const given of each.args) users.set(given, each);
    if ((each.kind === 'call' || each.kind === 'select') && each.target) users.set(each.target, each);
    if (each.kind === 'assign') users.set(each.value, each).set(each.target, each);
    if (each.kind === 'variables') for (const { value } of each.variables) if (value) users.set(value, each);
  }
}
