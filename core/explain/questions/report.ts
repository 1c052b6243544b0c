// Where the beans that are found here differ from those in an `/actuator/beans` report.
import { reportedBeans, type PlacedBean } from '../../project/actuator.ts';
import { isBeansReport } from '../../project/beans-report.ts';
import { graphOf, shortType, type BeanGraph, type BeanNode } from '../graph/index.ts';
import type { Facts } from '../problems/facts.ts';
import { counted } from '../timeline/sentence.ts';
import { beanRow, edgeRow, quoted } from './beans.ts';
import { definedBeans, factsOf } from './known.ts';
import { section, type Answer, type Evidence, type Row } from './model.ts';

export const REPORT = 'Where does the running application differ?';

/** A longer list would push the others out of sight. */
const MAX_UNFOLDED = 12;

type Reported = ReadonlyMap<string, PlacedBean>;

export function comparedWithReport({ index, files }: Evidence): Answer {
  const answer = (summary: string, rows: Row[] = []): Answer => ({ title: REPORT, summary, rows });
  const file = files.find(({ text }) => isBeansReport(text));
  if (!file) return answer('Save the JSON of your application’s `/actuator/beans`, and drop it on this page.');
  const reported = reportedBeans(file.path, file.text);
  if (!reported)
    return answer(`\`${file.path}\` is cut off or damaged. Save the whole response of \`/actuator/beans\` again.`);
  const graph = graphOf(index);
  const facts = factsOf(index);
  const named = definedBeans(graph).filter(({ kind, source }) => kind === 'bean' && source);
  const own = named.filter(({ definition }) => definition?.origin !== 'actuator');
  const shared = own.filter(({ name }) => reported.has(name));
  if (shared.length === 0)
    return answer(
      'The report has none of the beans that are found here, so it is probably that of another application.',
    );

  // A report leaves out a lazy bean that has not been made.
  const onlyHere = own.filter(({ name, definition }) => !reported.has(name) && !definition?.lazyInit);
  const differences = [
    ...section('Only in the running application', onlyReported(facts, reported, own)),
    ...section(
      'Only here',
      onlyHere.map((node) => beanRow(node)),
    ),
    ...section(
      'Of another class there',
      shared.flatMap((node) => otherClass(facts, node, reported.get(node.name)!)),
    ),
    ...section(
      'Wired differently',
      shared.flatMap((node) => otherWiring(graph, node, reported, own)),
    ),
  ];
  const wasAssumed = ({ key }: BeanNode): boolean =>
    index.ofBean(key).some((each) => each.type === 'defined' && each.definition.assumed);
  const refuted = [...graph.nodes.values()].filter(
    (node) => node.history.at(-1)?.phase === 'removed' && wasAssumed(node) && !reported.has(node.name),
  );
  const settled = [
    ...section(
      'Assumed here, and absent there',
      refuted.map((node) => beanRow(node)),
      { detail: 'They are now left out.' },
    ),
    ...section(
      'Assumed here, and confirmed',
      shared.filter(wasAssumed).map((node) => beanRow(node)),
      { isFolded: true },
    ),
    ...section(
      'Supplied by libraries',
      named
        .filter((node) => !own.includes(node) && !isOwnClass(facts, node.className))
        .map((node) => beanRow(node, { detail: shortType(reported.get(node.name)?.className ?? '') })),
      { detail: 'Your beans depend on them, so they are now in the graph.' },
    ),
  ];
  const count = (sections: Row[]): number => sections.reduce((sum, { rows }) => sum + rows!.length, 0);
  const verdict =
    differences.length > 0
      ? `${counted(count(differences), 'difference')} ${count(differences) === 1 ? 'is' : 'are'} listed below. Check that the profiles and the version are those of the running application.`
      : 'Nothing differs.';
  const replaced =
    settled.length > 0 ? ` The report replaces ${counted(count(settled), 'assumption')} with facts.` : '';
  return answer(
    `The report has ${shared.length.toLocaleString('en')} of the ${counted(own.length, 'bean')} that are found here. ${verdict}${replaced}`,
    [...differences, ...settled].map((each) => ({ isFolded: each.rows!.length > MAX_UNFOLDED, ...each })),
  );
}

function isOwnClass({ classes }: Facts, className: string | null): boolean {
  return className !== null && classes.find(className)?.name === className;
}

/** Of the report's other beans, those whose class or whose declaration is in the project. The rest are the libraries'. */
function onlyReported(facts: Facts, reported: Reported, own: BeanNode[]): Row[] {
  const here = new Set(own.flatMap(({ name, aliases }) => [name, ...aliases]));
  const declaredIn = ({ resource }: PlacedBean): string | null =>
    /\[([\w/$]+)\.class\]$/.exec(resource ?? '')?.[1].replaceAll('/', '.') ?? null;
  return [...reported.values()]
    .filter(
      (bean) => !here.has(bean.name) && (isOwnClass(facts, bean.className) || isOwnClass(facts, declaredIn(bean))),
    )
    .map(({ name, className, source }) => {
      const reason = facts.index.ofType('left-out').find(({ bean }) => bean === name)?.reason;
      const question = isOwnClass(facts, className) ? ({ ask: 'class', name: className! } as const) : undefined;
      return {
        title: name,
        detail: reason ?? `${shortType(className ?? '')} · nothing here defines it`,
        source,
        question,
      };
    });
}

/** Only the project's own classes are compared: a library's may be a proxy or a subclass of what was declared. */
function otherClass(facts: Facts, node: BeanNode, { className }: PlacedBean): Row[] {
  const here = [node.className, node.productClass].filter((name) => isOwnClass(facts, name ?? null));
  if (here.length === 0 || !isOwnClass(facts, className)) return [];
  const isRelated = (name: string): boolean =>
    facts.classes.supertypesOf(className!).has(name) || facts.classes.supertypesOf(name).has(className!);
  return here.some((name) => isRelated(name!))
    ? []
    : [beanRow(node, { detail: `\`${shortType(here[0]!)}\` here, and \`${shortType(className!)}\` there` })];
}

/** Spring notes a dependency when it injects one, and not for a lazy point or a provider. */
function otherWiring(graph: BeanGraph, node: BeanNode, reported: Reported, own: BeanNode[]): Row[] {
  const there = new Set(reported.get(node.name)!.dependencies.map((name) => graph.find(node.context, name)));
  const edges = graph.edgesFrom(node.key);
  const here = new Set(edges.map(({ to }) => graph.nodes.get(to)));
  const absent = edges.filter(({ kind, to, wiredAt, isDeferred }) => {
    const target = graph.nodes.get(to)!;
    return (
      /^(autowired|constructor|property)$/.test(kind) &&
      wiredAt !== undefined &&
      !isDeferred &&
      reported.has(target.name) &&
      !there.has(target)
    );
  });
  const extra = [...there].filter(
    (target): target is BeanNode => !!target && target !== node && !here.has(target) && own.includes(target),
  );
  if (absent.length + extra.length === 0) return [];
  const names = (nodes: BeanNode[]): string => quoted(nodes.map(({ name }) => name));
  const detail = [
    absent.length > 0 && `Only here it gets ${names(absent.map(({ to }) => graph.nodes.get(to)!))}.`,
    extra.length > 0 && `Only there it gets ${names(extra)}.`,
  ];
  const source = absent.length > 0 ? edgeRow(graph, absent[0], 'to').source : node.source;
  return [beanRow(node, { detail: detail.filter(Boolean).join(' '), source })];
}
