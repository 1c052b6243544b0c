import { MousePointerClick } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  censusOfBeans,
  contextTitle,
  isNamed,
  shortType,
  shownBeans,
  STATUS_WORDS,
  WHOLE_GRAPH,
  type BeanGraph,
  type BeanNode,
  type Status,
} from '../../core/explain/graph/index.ts';
import { overviewOf, ringOf } from '../../core/explain/inspector/index.ts';
import { counted, lastAtOrBefore } from '../../core/explain/timeline/index.ts';
import { STATUS_LOOKS } from '../graph/status.ts';
import { useView } from '../state/index.ts';
import { Narration } from '../timeline/Narration.tsx';
import { Badge } from '../ui/index.ts';
import styles from './Inspector.module.css';
import { BeanLink, List, Section } from './parts.tsx';

export function RunOverview({ graph }: { graph: BeanGraph }): ReactNode {
  const machinery = useView((view) => view.showInfrastructure);
  const beans = useMemo(() => shownBeans(graph, { ...WHOLE_GRAPH, machinery }), [graph, machinery]);
  const { findings, cycles, order } = useMemo(() => overviewOf(graph, beans), [graph, beans]);
  const named = beans.filter(isNamed).length;
  const inner = beans.filter(({ kind }) => kind === 'inner').length;
  const contexts = [...graph.contexts.values()];
  const profiles = graph.index.ofType('profiles').at(-1)?.active ?? [];
  return (
    <>
      <header className={styles.header}>
        <h2>
          {counted(named, 'bean')}{' '}
          {inner > 0 && <span className={styles.quiet}>and {inner.toLocaleString('en')} inner</span>}
        </h2>
        <List items={contexts} first={3}>
          {(context) => (
            <p className={styles.note}>{contexts.length > 1 ? contextTitle(context) : shortType(context.className)}</p>
          )}
        </List>
        {profiles.length > 0 && <p className={styles.note}>Active profiles: {profiles.join(', ')}</p>}
        <Tally beans={beans} />
      </header>
      <p className={styles.hint}>
        <MousePointerClick aria-hidden />
        Select a bean or an arrow to see why it is there.
      </p>
      {cycles.length > 0 && (
        <Section title="Cycles" note={cycles.length}>
          <List items={cycles}>{(edge) => <Narration sentence={ringOf(graph, edge)} clickable />}</List>
        </Section>
      )}
      {findings.map(({ title, note, beans }) => (
        <Section key={title} title={title} note={beans.length}>
          <List items={beans} first={6} className={styles.names}>
            {(node) => <BeanLink node={node} />}
          </List>
          <p className={styles.note}>{note}</p>
        </Section>
      ))}
      {order.length > 0 && <ReadyOrder order={order} />}
    </>
  );
}

/** The beans that are ready by this step. */
function ReadyOrder({ order }: { order: { id: number; node: BeanNode }[] }): ReactNode {
  const count = useView(({ step }) => lastAtOrBefore(order, step) + 1);
  const ready = useMemo(() => order.slice(0, count), [order, count]);
  return (
    <Section title="Ready in this order">
      {count === 0 && <p className={styles.note}>None yet, at this step.</p>}
      <List items={ready} first={12} className={styles.names}>
        {({ node }, at) => <Ranked node={node} rank={at + 1} />}
      </List>
    </Section>
  );
}

const Ranked = memo(function Ranked({ node, rank }: { node: BeanNode; rank: number }): ReactNode {
  return (
    <>
      <span className={styles.note}>{rank}</span> <BeanLink node={node} />
    </>
  );
});

const STATUSES = Object.keys(STATUS_WORDS) as Status[];

/** How many beans are in each state at this step. */
function Tally({ beans }: { beans: BeanNode[] }): ReactNode {
  const census = useMemo(() => censusOfBeans(beans), [beans]);
  const counts = useView(useShallow(({ step }) => STATUSES.map((status) => census(status, step))));
  return (
    <div className={styles.badges}>
      {STATUSES.map(
        (status, at) =>
          counts[at] > 0 && (
            <Badge key={status} {...STATUS_LOOKS[status]}>
              {counts[at].toLocaleString('en')} {STATUS_WORDS[status]}
            </Badge>
          ),
      )}
    </div>
  );
}
