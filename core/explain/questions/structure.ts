// Which modules and packages depend on which, and where the cycles are.
import { groupBy } from '../../lang/groups.ts';
import { graphOf, type BeanEdge, type BeanGraph } from '../graph/index.ts';
import { overviewOf } from '../inspector/overview.ts';
import { ringOf } from '../inspector/wiring.ts';
import { counted, listOf, plainText } from '../timeline/sentence.ts';
import type { BeanKey } from '../trace-index.ts';
import { beanRow, edgeRow, gone, howOf, nameOf, quoted, reachFrom } from './beans.ts';
import { factsOf } from './known.ts';
import { section, type Answer, type Evidence, type Link, type Picture, type Question, type Row } from './model.ts';
import { modulesOf, packagesOf, ringIn, type Joint, type Structure } from './parts.ts';

type Level = 'modules' | 'packages';

export const STRUCTURE = (level: Level): string => `Which ${level} depend on which?`;
export const CYCLES = 'Where are the cycles?';

const IN_CYCLE = { text: 'cycle', tone: 'warn' } as const;
const ALL_CYCLES = { label: CYCLES, question: { ask: 'cycles' } } as const;

/** The rows and the pictures of one level. */
class Chart {
  readonly graph: BeanGraph;
  readonly structure: Structure;
  readonly noun: string;

  constructor(
    { index }: Evidence,
    readonly level: Level,
  ) {
    this.graph = graphOf(index);
    this.structure = factsOf(index).once(level === 'modules' ? modulesOf : packagesOf);
    this.noun = level.slice(0, -1);
  }

  readonly titleOf = (id: string): string => this.structure.parts.get(id)!.title;

  /** The part at one end of a joint, over the beans that make the joint. */
  jointRow({ edges, isInCycle, isUndeclared, ...ends }: Joint, title: string = this.titleOf(ends.to)): Row {
    const { graph } = this;
    const weight = edges.length > 0 ? dependenciesCounted(edges.length) : 'Only the build declares it';
    return {
      title,
      detail: weight + (isUndeclared ? ', at run time only: the build does not declare it' : ''),
      tag: isInCycle ? IN_CYCLE : undefined,
      isFolded: true,
      rows: edges.map((edge) => ({
        ...edgeRow(graph, edge, 'from'),
        title: `${nameOf(graph, edge.from)} → ${nameOf(graph, edge.to)}`,
        detail: howOf(edge),
      })),
    };
  }

  ringRows(cycle: string[]): Row[] {
    return ringIn(this.structure, cycle).map((joint, at) => ({
      ...this.wholeJointRow(joint),
      tag: undefined,
      isFolded: at > 0 || joint.edges.length > 5,
    }));
  }

  wholeJointRow(joint: Joint): Row {
    return this.jointRow(joint, `${this.titleOf(joint.from)} → ${this.titleOf(joint.to)}`);
  }

  cycleRow(cycle: string[]): Row {
    const ring = ringIn(this.structure, cycle);
    return {
      title: [ring[0].from, ...ring.map(({ to }) => to)].map(this.titleOf).join(' → '),
      detail:
        cycle.length > ring.length
          ? `One of the cycles among ${cycle.length} ${this.level} that all depend on one another`
          : undefined,
      question: { ask: this.level, cycle: cycle[0] },
      rows: this.ringRows(cycle),
    };
  }

  picture(joints: Joint[], subject?: string, others: Iterable<string> = []): Picture | undefined {
    const ids = [...new Set([...joints.flatMap(({ from, to }) => [from, to]), ...others])];
    if (joints.length === 0) return undefined;
    const links = joints.map(({ from, to, edges, isInCycle }): Link => ({
      from,
      to,
      label: edges.length > 0 ? String(edges.length) : undefined,
      tone: isInCycle ? 'warn' : undefined,
      isDashed: edges.length === 0,
    }));
    const shapes = ids.map((id) => ({
      id,
      title: this.titleOf(id),
      subtitle: counted(this.structure.parts.get(id)!.beans.length, 'bean'),
      tone: id === subject ? ('accent' as const) : undefined,
      question: { ask: this.level, around: id },
    }));
    const caption = [
      'A number counts the dependencies between beans.',
      links.some(({ isDashed }) => isDashed) && 'A dashed arrow is declared by the build alone.',
      links.some(({ tone }) => tone) && 'The thick arrows are in a cycle.',
    ];
    return { shapes, links, caption: caption.filter(Boolean).join(' ') };
  }
}

export function aboutStructure(evidence: Evidence, { ask, around, cycle }: Extract<Question, { ask: Level }>): Answer {
  const chart = new Chart(evidence, ask);
  if (around !== undefined) return chart.structure.parts.has(around) ? aroundPart(chart, around) : gone(around);
  const found = chart.structure.cycles.find((each) => each.includes(cycle ?? ''));
  return found ? oneCycle(chart, found) : whole(chart);
}

function whole(chart: Chart): Answer {
  const { level, noun, structure } = chart;
  const { parts, joints, cycles } = structure;
  const outgoing = groupBy(joints, ({ from }) => from);
  const incoming = groupBy(joints, ({ to }) => to);
  const rows = [...parts.values()].map(({ id, title, beans }): Row => {
    const needs = outgoing.get(id) ?? [];
    const uses =
      needs.length > 0
        ? `depends on ${plainText(listOf(needs.map(({ to }) => chart.titleOf(to))))}`
        : 'depends on none';
    return {
      title,
      detail: `${counted(beans.length, 'bean')} · used by ${incoming.get(id)?.length ?? 'none'} · ${uses}`,
      tag: needs.some(({ isInCycle }) => isInCycle) ? IN_CYCLE : undefined,
      question: { ask: level, around: id },
      isFolded: true,
      rows: needs.map((joint) => chart.jointRow(joint)),
    };
  });
  const other = level === 'modules' ? 'packages' : 'modules';
  const verdict =
    cycles.length > 0
      ? `There ${cycles.length === 1 ? 'is' : 'are'} ${counted(cycles.length, 'cycle')}.`
      : 'There is no cycle.';
  return {
    title: STRUCTURE(level),
    summary:
      parts.size < 2
        ? `All the beans are in one ${noun}.`
        : `The beans are in ${counted(parts.size, noun)}, with ${dependenciesCounted(joints.length)} between them. ${verdict}`,
    rows: [
      ...section(
        'Cycles',
        cycles.map((each) => ({ ...chart.cycleRow(each), isFolded: true })),
      ),
      ...section(`All ${level}`, rows),
    ],
    picture: chart.picture(joints, undefined, level === 'modules' ? parts.keys() : []),
    related: [{ label: STRUCTURE(other), question: { ask: other } }, ALL_CYCLES],
  };
}

function aroundPart(chart: Chart, id: string): Answer {
  const { level, noun, structure } = chart;
  const needs = structure.joints.filter(({ from }) => from === id);
  const users = structure.joints.filter(({ to }) => to === id);
  const some = ({ length }: Joint[]): string => (length > 0 ? counted(length, noun) : `no other ${noun}`);
  return {
    title: `The ${noun} ${chart.titleOf(id)}`,
    summary: `\`${id}\` depends on ${some(needs)}, and is used by ${some(users)}.`,
    rows: [
      ...section(
        'Depends on',
        needs.map((joint) => chart.jointRow(joint)),
      ),
      ...section(
        'Used by',
        users.map((joint) => chart.jointRow(joint, chart.titleOf(joint.from))),
      ),
      ...section(
        'Its beans',
        structure.parts.get(id)!.beans.map((node) => beanRow(node)),
        { isFolded: needs.length + users.length > 0 },
      ),
    ],
    picture: chart.picture([...needs, ...users], id),
    related: [{ label: `All ${level}`, question: { ask: level } }],
  };
}

function oneCycle(chart: Chart, cycle: string[]): Answer {
  const members = new Set(cycle);
  const joints = chart.structure.joints.filter(({ from, isInCycle }) => isInCycle && members.has(from));
  const [lightest] = ringIn(chart.structure, cycle);
  const [from, to] = [lightest.from, lightest.to].map(chart.titleOf);
  const remark = lightest.isUndeclared
    ? `The build has no cycle: \`${from}\` is given beans of \`${to}\` only at run time.`
    : `Its weakest link is from \`${from}\` to \`${to}\`, with ${dependenciesCounted(lightest.edges.length)}.`;
  return {
    title: `A cycle of ${counted(cycle.length, chart.noun)}`,
    summary: `${quoted(cycle.map(chart.titleOf), 6)} depend on one another. ${remark}`,
    rows: section(
      'Its links, weakest first',
      joints.toReversed().map((joint, at) => ({ ...chart.wholeJointRow(joint), tag: undefined, isFolded: at > 0 })),
    ),
    picture: chart.picture(joints),
    related: [ALL_CYCLES],
  };
}

export function allCycles(evidence: Evidence): Answer {
  const graph = graphOf(evidence.index);
  const ofBeans = overviewOf(graph, []).cycles.map((first): Row => {
    const edgesOf = (key: BeanKey): BeanEdge[] => graph.edgesFrom(key).filter(({ isInCycle }) => isInCycle);
    const edges = [...reachFrom(first.from, 'to', edgesOf).keys()].flatMap(edgesOf);
    const rows = edges.map((edge) => ({
      ...edgeRow(graph, edge, 'from'),
      detail: `needs \`${nameOf(graph, edge.to)}\`: ${howOf(edge)}`,
    }));
    return { title: plainText(ringOf(graph, first)), bean: first.from, rows };
  });
  const [ofPackages, ofModules] = (['packages', 'modules'] as const)
    .map((level) => new Chart(evidence, level))
    .map((chart) => chart.structure.cycles.map((cycle) => chart.cycleRow(cycle)));
  const total = ofBeans.length + ofPackages.length + ofModules.length;
  const some = ({ length }: Row[]): string => (length > 0 ? String(length) : 'none');
  return {
    title: CYCLES,
    summary:
      total === 0
        ? 'There is no cycle among the beans, nor among the packages or the modules that they are in.'
        : `There ${ofBeans.length > 1 ? 'are' : 'is'} ${ofBeans.length > 0 ? counted(ofBeans.length, 'cycle') : 'no cycle'} among beans, ${some(ofPackages)} among packages and ${some(ofModules)} among modules. Only a cycle of beans can keep Spring from starting.`,
    rows: [
      ...section('Among beans', ofBeans),
      ...section('Among packages', ofPackages),
      ...section('Among modules', ofModules),
    ],
    related: (['modules', 'packages'] as const).map((ask) => ({ label: STRUCTURE(ask), question: { ask } })),
  };
}

function dependenciesCounted(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'dependency' : 'dependencies'}`;
}
