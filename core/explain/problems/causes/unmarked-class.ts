import type { ClassDescriptor } from '../../../lang/descriptors.ts';
import type { Problem } from '../../../trace/events.ts';
import { annotationOn, simpleName } from '../classes.ts';
import type { Facts } from '../facts.ts';
import { markOn } from '../marks.ts';
import { accountedFor, FOR_BINDING, STEREOTYPE } from '../rules/no-beans.ts';
import { byNameAndType, leftOutFor } from './missing-bean.ts';

/** The class is there, and nothing makes a bean of it. */
export function withUnmarkedClass(problem: Problem, facts: Facts): Problem {
  if (problem.code !== 'missing-bean') return problem;
  const [type, another] = facts.once(unmarkedByName).get(problem.subject!) ?? [];
  const isScanning = facts.index.ofType('read').some(({ what }) => what === 'scan');
  if (!type || another || !isScanning || facts.once(accountedFor).has(type.name)) return problem;
  // A bean that was left out is the likelier cause, unless that is only an interface with a stereotype.
  const [leftOut] = leftOutFor(problem, facts);
  if (leftOut && leftOut.variant !== 'interface') return problem;
  const name = simpleName(type.name);
  const isForBinding = annotationOn(type, 'ConfigurationProperties');
  const why = isForBinding
    ? '@ConfigurationProperties alone does not make a bean of it'
    : 'it is not marked as a component';
  return {
    ...problem,
    message: `${problem.message} ${name} is there, but ${why}.`,
    related: [{ message: `${name} is not registered.`, source: type.source }, ...(problem.related ?? [])],
    fix: { title: isForBinding ? FOR_BINDING : `Mark ${name} \`@Component\`, or declare it as a bean.` },
  };
}

function unmarkedByName(facts: Facts): Map<string, ClassDescriptor[]> {
  const types = facts.classes.all.filter(
    (type) => type.kind === 'class' && !type.abstract && !markOn(facts, type, STEREOTYPE),
  );
  return byNameAndType(facts, types, ({ name }) => [name, name]);
}
