// Why a bean that was written down is not there.
import type { ClassDescriptor } from '../../../lang/descriptors.ts';
import { addToGroup, groupBy } from '../../../lang/groups.ts';
import { decapitalize, packageOf } from '../../../lang/names.ts';
import type { EventOf, Problem } from '../../../trace/events.ts';
import { annotationOn, simpleName } from '../classes.ts';
import { elementAdded } from '../edits/xml.ts';
import type { Defined, Facts } from '../facts.ts';
import { machineryOf } from '../machinery.ts';

const MAX_RELATED = 10;
const STEREOTYPES = ['Component', 'Service', 'Repository', 'Controller', 'RestController', 'Configuration', 'Named'];
const ADVICE = {
  profile: 'Activate the profile, or declare the bean for this one too.',
  condition: 'Meet the condition, or make the dependency optional.',
  scan: 'Add the class’s package to a component scan, or declare the bean.',
  overridden: 'Give one of the two beans another name.',
};

export function withWhyMissing(problem: Problem, facts: Facts): Problem {
  if (problem.code !== 'missing-bean' || problem.subject === undefined) return problem;
  const explained = leftOut(problem, facts) ?? outOfSight(problem, facts) ?? unscanned(problem, facts);
  return explained ?? { ...problem, fix: problem.fix ?? { title: `Define a bean named ${problem.subject}.` } };
}

/** The beans that would have done, had they not been left out. */
export function leftOutFor(problem: Problem, facts: Facts): EventOf<'left-out'>[] {
  const all = facts.once(leftOutByName).get(problem.subject!) ?? [];
  return all.slice(0, MAX_RELATED * 10).filter(({ context }) => isInSight(facts, problem, context));
}

function leftOut(problem: Problem, facts: Facts): Problem | undefined {
  const events = leftOutFor(problem, facts);
  if (events.length === 0) return undefined;
  const [{ bean, why, reason }] = events;
  const related = events
    .slice(0, MAX_RELATED)
    .map(({ bean, reason, source }) => ({ message: `${bean} was left out. ${reason}`, source }));
  return {
    ...problem,
    message: `${problem.message} ${bean} was left out. ${reason}`,
    related: [...related, ...(problem.related ?? [])],
    fix: { title: ADVICE[why] },
  };
}

/** A parent context does not see the beans of its children. */
function outOfSight(problem: Problem, facts: Facts): Problem | undefined {
  const isBelow = ({ context }: Defined): boolean =>
    context !== problem.context && problem.context !== undefined && isInSight(facts, { context }, problem.context);
  const hidden = facts.once(definitionsByName).get(problem.subject!)?.find(isBelow);
  if (!hidden) return undefined;
  return {
    ...problem,
    message: `${problem.message} A child context has it, but a parent does not see the beans of its children.`,
    related: [{ message: `${hidden.bean} is defined in the child.`, source: hidden.source }],
    fix: { title: `Move ${hidden.bean} to the parent context.` },
  };
}

/** Where no annotation is processed, nothing is there to say that it left a component out. */
function unscanned(problem: Problem, facts: Facts): Problem | undefined {
  const machinery = facts.once(machineryOf);
  const type = facts.once(componentsByName).get(problem.subject!)?.[0];
  if (!type || !facts.isWhole || machinery.has(problem.context, /^ConfigurationClassPostProcessor$/)) return undefined;
  const name = simpleName(type.name);
  const folder = packageOf(type.name);
  const element = `context:component-scan base-package="${folder}"`;
  const file = machinery.xmlFileOf(problem);
  return {
    ...problem,
    message: `${problem.message} ${name} is a component, but no package is scanned.`,
    related: [{ message: `${name} is not registered.`, source: type.source }],
    fix:
      file && folder
        ? { title: `Add \`<${element}/>\` to ${file}.`, edits: elementAdded(facts.texts.of(file), element) }
        : { title: ADVICE.scan },
  };
}

/** Whether `other` is the context of the problem or one above it. */
function isInSight(facts: Facts, { context }: Pick<Problem, 'context'>, other: number | undefined): boolean {
  const parents = facts.once(parentsOf);
  const seen = new Set([context]);
  for (const each of seen) seen.add(parents.get(each) ?? each);
  return context === undefined || other === undefined || seen.has(other);
}

function parentsOf({ index }: Facts): Map<number | undefined, number | undefined> {
  return new Map(index.ofType('context').map(({ context, parentContext }) => [context, parentContext]));
}

function definitionsByName({ definitions }: Facts): Map<string, Defined[]> {
  return groupBy(definitions, ({ bean }) => bean);
}

function leftOutByName(facts: Facts): Map<string, EventOf<'left-out'>[]> {
  return byNameAndType(facts, facts.index.ofType('left-out'), ({ bean, className }) => [bean!, className]);
}

function componentsByName(facts: Facts): Map<string, ClassDescriptor[]> {
  const components = facts.classes.all.filter((type) => !type.abstract && annotationOn(type, ...STEREOTYPES));
  return byNameAndType(facts, components, (type) => {
    const given = annotationOn(type, ...STEREOTYPES)!.attributes.value;
    return [given ? String(given) : decapitalize(simpleName(type.name)), type.name];
  });
}

/** A bean is asked for by its name, or by any of its types. */
export function byNameAndType<T>(
  { classes }: Facts,
  items: readonly T[],
  describe: (item: T) => [name: string, className?: string],
): Map<string, T[]> {
  const found = new Map<string, T[]>();
  for (const item of items) {
    const [name, className] = describe(item);
    for (const key of new Set([name, ...(className ? classes.supertypesOf(className) : [])]))
      addToGroup(found, key, item);
  }
  return found;
}
