// One search for beans, classes, keys, annotations, packages and the questions themselves.
import { groupBy } from '../../lang/groups.ts';
import { packageOf, relaxedKey } from '../../lang/names.ts';
import { graphOf, searchBeans, subtitleOf, titleOf, type BeanGraph, type BeanNode } from '../graph/index.ts';
import { simpleName } from '../problems/classes.ts';
import type { Facts } from '../problems/facts.ts';
import { counted } from '../timeline/sentence.ts';
import type { BeanKey, TraceIndex } from '../trace-index.ts';
import { usagesByAnnotation } from './annotations.ts';
import { allProperties } from './keys.ts';
import { beansByClass, factsOf } from './known.ts';
import { METHODS } from './methods.ts';
import { section, type Answer, type Lead, type Question } from './model.ts';
import { modulesOf, packagesOf } from './parts.ts';
import { BREAKS, NEEDS, ROUTE } from './reach.ts';
import { REPORT } from './report.ts';
import { CYCLES, STRUCTURE } from './structure.ts';

export type MatchKind = 'bean' | 'question' | 'class' | 'annotation' | 'key' | 'package' | 'module';

export interface Match extends Lead {
  kind: MatchKind;
  title: string;
  detail?: string;
}

/** 0 is the whole name, 1 its start, 2 a part of it, and 3 a part of something that goes with it. */
type Ranked = Match & { rank: number };

const HEADINGS: Record<MatchKind, string> = {
  bean: 'Beans',
  question: 'Questions',
  class: 'Classes',
  annotation: 'Annotations',
  key: 'Property keys',
  package: 'Packages',
  module: 'Modules',
};

/** Those that need no subject, with the words that find them. */
export const GENERAL_QUESTIONS: { title: string; question: Question; words: string }[] = [
  {
    title: METHODS(),
    question: { ask: 'methods' },
    words: 'methods transactional transactions asynchronous cached cacheable caching retried retryable',
  },
  { title: STRUCTURE('modules'), question: { ask: 'modules' }, words: 'modules' },
  { title: STRUCTURE('packages'), question: { ask: 'packages' }, words: 'packages' },
  { title: CYCLES, question: { ask: 'cycles' }, words: 'cycles circular' },
  { title: REPORT, question: { ask: 'report' }, words: 'actuator report differences' },
];

export function questionsAbout(bean: BeanKey, name: string): (Match & { question: Question })[] {
  return [
    { kind: 'question', title: NEEDS(name), question: { ask: 'needs', bean } },
    { kind: 'question', title: BREAKS(name), question: { ask: 'breaks', bean } },
  ];
}

const MAX_LISTED = 9;
const BETWEEN_TWO = /^(\S+?)(?:\s*(?:->|→|>)\s*|\s+to\s+|\s+)(\S*)$/;

/** The best few, with some of each kind, and after them a way to the rest. */
export function shortList(index: TraceIndex, query: string): Match[] {
  const kinds = [...groupBy(matchesOf(index, query), ({ kind }) => kind).values()];
  const total = kinds.reduce((sum, { length }) => sum + length, 0);
  // Each kind's first comes before any kind's second.
  const turns = kinds.flatMap((matches) => matches.slice(0, MAX_LISTED).map((match, turn) => ({ match, turn })));
  const taken = new Set(turns.toSorted((a, b) => a.turn - b.turn).slice(0, MAX_LISTED));
  const listed = turns.filter((each) => taken.has(each)).map(({ match }) => match);
  const [best, ...rest] = listed;
  const aboutBest = best?.bean ? questionsAbout(best.bean, best.title) : [];
  const all: Match = {
    kind: 'question',
    title: `All ${total.toLocaleString('en')} matches`,
    question: { ask: 'matches', query },
  };
  return best ? [best, ...aboutBest, ...rest, ...(total > listed.length ? [all] : [])] : [];
}

export function allMatches(index: TraceIndex, query: string): Answer {
  const matches = matchesOf(index, query);
  return {
    title: `What matches “${query.trim()}”?`,
    summary: `${matches.length.toLocaleString('en')} ${matches.length === 1 ? 'name matches' : 'names match'}.`,
    rows: [...groupBy(matches, ({ kind }) => kind)].flatMap(([kind, rows]) => section(HEADINGS[kind], rows)),
  };
}

/** Best first. Among equals, beans come first. */
function matchesOf(index: TraceIndex, query: string): Ranked[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  const facts = factsOf(index);
  const graph = graphOf(index);
  const general = GENERAL_QUESTIONS.flatMap(({ title, question, words }): Ranked[] =>
    wanted.length >= 4 &&
    (` ${words}`.includes(` ${wanted.replace('@', '')}`) ||
      (wanted.includes(' ') && title.toLowerCase().includes(wanted)))
      ? [{ kind: 'question', title, question, rank: 1 }]
      : [],
  );
  const annotations = annotationsLike(facts, wanted.replace(/^@/, ''));
  if (wanted.startsWith('@')) return byRank([...annotations, ...general]);
  const beans = beansLike(graph, wanted);
  return byRank([
    ...routesLike(graph, query.trimStart().toLowerCase()),
    ...beans.map((node): Ranked => {
      const rank = node.isMachinery ? 4 : (rankOf(wanted, titleOf(node)) ?? rankOf(wanted, subtitleOf(node)) ?? 3);
      return {
        kind: 'bean',
        title: titleOf(node),
        detail: node.leftOutBy ? `left out by a ${node.leftOutBy}` : subtitleOf(node),
        bean: node.key,
        rank,
      };
    }),
    ...general,
    ...classesLike(facts, wanted.replace(/\.(java|class|ts)$/, ''), new Set(beans)),
    ...annotations,
    ...keysLike(facts, wanted.replace(/^\$\{|\}$/g, '')),
    ...partsLike(facts, wanted),
  ]);
}

function byRank(matches: Ranked[]): Ranked[] {
  return matches.sort((a, b) => a.rank - b.rank);
}

function rankOf(wanted: string, name: string, longName: string = ''): number | undefined {
  const [short, long] = [name.toLowerCase(), longName.toLowerCase()];
  const rank = [
    short === wanted || long === wanted,
    short.startsWith(wanted),
    short.includes(wanted),
    wanted.includes('.') && long.includes(wanted),
  ].indexOf(true);
  return rank < 0 ? undefined : rank;
}

function beansLike(graph: BeanGraph, wanted: string): BeanNode[] {
  return searchBeans(graph.nodes.values(), wanted).sort((a, b) => Number(a.isMachinery) - Number(b.isMachinery));
}

/** `a b`, `a to b` or `a -> b`. */
function routesLike(graph: BeanGraph, query: string): Ranked[] {
  const [, first, second] = BETWEEN_TWO.exec(query.trimEnd()) ?? [];
  const [from] = second ? beansLike(graph, first) : [];
  return (from ? beansLike(graph, second) : [])
    .filter((to) => to !== from && !to.isMachinery)
    .map((to) => ({
      kind: 'question',
      title: ROUTE(titleOf(from), titleOf(to)),
      question: { ask: 'route', from: from.key, to: to.key },
      rank: 0,
    }));
}

/** A class whose bean is listed already is not listed again. */
function classesLike(facts: Facts, wanted: string, listed: ReadonlySet<BeanNode>): Ranked[] {
  const outside = facts.index.ofType('java')[0]?.project?.outside ?? [];
  const { own } = facts.once(beansByClass);
  const types = [...facts.classes.all.filter(({ kind }) => kind !== 'annotation'), ...outside];
  return [...new Set(types.map(({ name }) => name))].flatMap((name): Ranked[] => {
    const rank = rankOf(wanted, simpleName(name), name);
    if (rank === undefined || own.get(name)?.some((node) => listed.has(node))) return [];
    const detail = [own.has(name) ? 'a bean' : 'not a bean', packageOf(name)].filter(Boolean).join(' · ');
    return [{ kind: 'class', title: simpleName(name), detail, question: { ask: 'class', name }, rank }];
  });
}

function annotationsLike(facts: Facts, wanted: string): Ranked[] {
  return [...facts.once(usagesByAnnotation)].flatMap(([name, { length }]): Ranked[] => {
    const rank = rankOf(wanted, simpleName(name), name);
    const detail = `${counted(length, 'use')} · ${packageOf(name)}`;
    return rank === undefined
      ? []
      : [{ kind: 'annotation', title: `@${simpleName(name)}`, detail, question: { ask: 'annotation', name }, rank }];
  });
}

function keysLike(facts: Facts, wanted: string): Ranked[] {
  const relaxed = relaxedKey(wanted);
  return [...new Set(facts.once(allProperties).map(({ key }) => key))].flatMap((name): Ranked[] => {
    const rank =
      rankOf(wanted, name) ?? (relaxed && !/\s/.test(wanted) ? rankOf(relaxed, relaxedKey(name)) : undefined);
    return rank === undefined ? [] : [{ kind: 'key', title: name, question: { ask: 'key', name }, rank }];
  });
}

function partsLike(facts: Facts, wanted: string): Ranked[] {
  return (
    [
      ['module', modulesOf],
      ['package', packagesOf],
    ] as const
  ).flatMap(([kind, structureOf]) => {
    const { parts } = facts.once(structureOf);
    return [...(parts.size > 1 ? parts.values() : [])].flatMap(({ id, beans }): Ranked[] => {
      const rank = rankOf(wanted, id.replace(/.*[./]/, ''), id);
      const question = { ask: `${kind}s`, around: id } as const;
      // A package is seldom what is meant by a word that also names a class.
      return rank === undefined
        ? []
        : [
            {
              kind,
              title: id,
              detail: counted(beans.length, 'bean'),
              question,
              rank: Math.max(rank, id === wanted ? 0 : 2),
            },
          ];
    });
  });
}
