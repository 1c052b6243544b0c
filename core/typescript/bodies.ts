// The little that is known of a class's code without running it.
import type * as t from '@babel/types';
import type { Made, OwnUse, Swallowing } from '../lang/descriptors.ts';
import { groupBy } from '../lang/groups.ts';
import { ADOPTS, usesAlong, type Step } from '../lang/own-uses.ts';
import { childrenOf, isClass, isFunction, isOnlyTypes, keyOf, pathOf, rangeOf, walk } from './syntax.ts';

const BRANCHING = /^(If|While|For\w*|Switch|Try)Statement|^(Conditional|Logical|Optional\w+)Expression/;

/** The `x` of `this.x` and `this.x!`. */
function ownName(node: t.Node): string | undefined {
  if (node.type === 'TSNonNullExpression') return ownName(node.expression);
  const isOwn = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isOwn ? keyOf({ key: node.property, computed: node.computed }) : undefined;
}

/** The uses of the fields' initialisers and the constructor, or else those of `method`. */
export function ownUses(file: string, members: t.Node[], method?: t.Function): OwnUse[] | undefined {
  function stepsIn(node: t.Node, isSure?: true): Step[] {
    const use = (how: OwnUse['how'], of: t.Node): Step[] =>
      ownName(of) ? [{ how, name: ownName(of)!, isSure, source: rangeOf(file, of) }] : [];
    if (isFunction(node) || isClass(node)) return [];
    if (ownName(node)) return use('read', node);
    if (node.type === 'AssignmentExpression' && node.operator === '=' && ownName(node.left))
      return [...stepsIn(node.right, isSure), { how: 'set', name: ownName(node.left)! }];
    if (node.type === 'CallExpression' && ownName(node.callee))
      return [...node.arguments.flatMap((each) => stepsIn(each, isSure)), ...use('call', node.callee)];
    const steps = childrenOf(node).flatMap((child) => {
      const inner = stepsIn(child, BRANCHING.test(node.type) ? undefined : isSure);
      // What follows an `if` may be past an early return.
      if (child.type === 'IfStatement') isSure = undefined;
      return inner;
    });
    return node.type === 'MemberExpression' ? [...steps, ...use('follow', node.object)] : steps;
  }
  function bodyOf(name: string): Step[] | undefined {
    const found = members.find((each) => each.type === 'ClassMethod' && keyOf(each) === name) as t.ClassMethod;
    return found && stepsIn(found.body, true);
  }
  const initialisers = (): Step[] =>
    members.flatMap((each): Step[] =>
      each.type === 'ClassProperty' && each.value && !each.static
        ? [...stepsIn(each.value, true), { how: 'set', name: keyOf(each) ?? '' }]
        : [],
    );
  return usesAlong(method ? stepsIn(method.body, true) : [...initialisers(), ...(bodyOf('constructor') ?? [])], bodyOf);
}

/** An object that is returned, or that goes where it cannot be followed, may become a bean. */
export function madeIn(file: string, members: t.Node[], classOf: (path: string[]) => string | undefined): Made[] {
  const all = members.map(mentionsIn);
  if (!all.some((mentions) => mentions.some(isNew))) return [];
  const ofFields = groupBy(
    all.flat().filter(({ node }) => ownName(node)),
    ({ node }) => ownName(node),
  );
  return all.flatMap((mentions) => {
    const made = mentions.filter(isNew);
    if (made.length === 0) return [];
    const ofVariables = groupBy(mentions, ({ node }) => node.type === 'Identifier' && node.name);
    return made.flatMap((mention) => {
      const [node, parent] = [mention.node as t.NewExpression, mention.parent];
      const className = pathOf(node.callee) && classOf(pathOf(node.callee)!);
      if (!className) return [];
      const field =
        parent.type === 'ClassProperty'
          ? keyOf(parent)
          : parent.type === 'AssignmentExpression' && ownName(parent.left);
      const variable = parent.type === 'VariableDeclarator' && pathOf(parent.id)?.[0];
      const uses = field ? ofFields.get(field) : variable ? ofVariables.get(variable) : [mention];
      const users = (uses ?? []).map((each) => each.parent);
      return {
        className,
        argumentCount: node.arguments.length,
        members: users.flatMap((user) => (user.type === 'MemberExpression' && pathOf(user.property)) || []),
        mayBeBean: !users.every(isPlainUse) || undefined,
        source: rangeOf(file, node.callee),
      };
    });
  });
}

interface Mention {
  node: t.Node;
  parent: t.Node;
}

const isNew = ({ node }: Mention): boolean => node.type === 'NewExpression';

/** Each `new`, and each name that may hold what was made. */
function mentionsIn(member: t.Node): Mention[] {
  const mentions: Mention[] = [];
  function visit(parent: t.Node): void {
    // A class tells of its own.
    if ((isClass(parent) && parent.id) || isOnlyTypes(parent)) return;
    for (const node of childrenOf(parent)) {
      if (node.type === 'NewExpression' || node.type === 'Identifier' || ownName(node)) mentions.push({ node, parent });
      visit(node);
    }
  }
  visit(member);
  return mentions;
}

function isPlainUse(user: t.Node): boolean {
  if (user.type === 'CallExpression') return !ADOPTS.test(pathOf(user.callee)?.at(-1) ?? 'registerBean');
  return /^(Member|New|Assignment)Expression|Declarator/.test(user.type);
}

export function swallowingIn(file: string, { body }: t.Function): Swallowing[] {
  const found: Swallowing[] = [];
  function effectsOf(block: t.Node): string[] {
    const effects: string[] = [];
    walk(block, (node) => {
      if (node.type === 'ThrowStatement') effects.push('throw');
      if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
        effects.push(`${ownName(node.callee.object) ?? ''}.${pathOf(node.callee.property)}`);
    });
    return effects;
  }
  walk(body, (node) => {
    if (node.type === 'TryStatement' && node.handler && !/rollback|throw/i.test(effectsOf(node.handler).join()))
      found.push({
        types: ['Throwable'],
        calls: effectsOf(node.block),
        source: rangeOf(file, node.handler.param ?? node.handler),
      });
  });
  return found;
}
