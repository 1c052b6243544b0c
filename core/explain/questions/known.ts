// What several answers look up in a run, gathered once.
import type { ClassDescriptor } from '../../lang/descriptors.ts';
import { addToGroup } from '../../lang/groups.ts';
import { graphOf, type BeanGraph, type BeanNode } from '../graph/index.ts';
import { Facts } from '../problems/facts.ts';
import type { TraceIndex } from '../trace-index.ts';

const known = new WeakMap<TraceIndex, Facts>();

export function factsOf(index: TraceIndex): Facts {
  if (!known.has(index)) known.set(index, new Facts(index, []));
  return known.get(index)!;
}

/** The beans that have a definition and are not Spring's own machinery. */
export function definedBeans({ nodes }: BeanGraph): BeanNode[] {
  return [...nodes.values()].filter(
    ({ kind, isMachinery, history }) =>
      (kind === 'bean' || kind === 'inner') && !isMachinery && history.at(-1)?.phase !== 'removed',
  );
}

/** From the name of a class to the beans that are of it (`own`), and to those that are of it or of a subtype (`all`). */
export function beansByClass(facts: Facts): Record<'own' | 'all', Map<string, BeanNode[]>> {
  const { classes } = facts;
  const [own, all] = [new Map<string, BeanNode[]>(), new Map<string, BeanNode[]>()];
  for (const node of definedBeans(graphOf(facts.index))) {
    const subject = { context: node.context, bean: node.name };
    const isMade = node.history.some(({ instances }) => instances > 0);
    // Until a factory method has been called, its definition has the factory's class.
    const className = (!isMade && facts.returnTypeOf(subject)) || node.className;
    const names = [className, node.productClass, constructedBy(facts, node)].flatMap((name) =>
      name ? (classes.find(name)?.name ?? name) : [],
    );
    for (const name of new Set(names)) addToGroup(own, name, node);
    for (const name of new Set(names.flatMap((each) => [...classes.supertypesOf(each)]))) addToGroup(all, name, node);
  }
  return { own, all };
}

/** The class that a `@Bean` method which does not run is seen to return. */
function constructedBy(facts: Facts, { definition, source }: BeanNode): string | undefined {
  if (definition?.origin !== '@Bean' || !source) return undefined;
  const method = definition.parts.find(({ name }) => name === 'factory-method')?.text;
  const methods = facts
    .once(classesByFile)
    .get(source.file)
    ?.flatMap(({ methods = [] }) => methods);
  return methods?.find(({ name }) => name === method)?.constructs;
}

function classesByFile({ classes }: Facts): Map<string | undefined, ClassDescriptor[]> {
  const byFile = new Map<string | undefined, ClassDescriptor[]>();
  for (const type of classes.all) addToGroup(byFile, type.source?.file, type);
  return byFile;
}
