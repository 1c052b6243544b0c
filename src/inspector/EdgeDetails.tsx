import { useMemo, type ReactNode } from 'react';
import { kindInWords, titleOf, type BeanEdge, type BeanGraph } from '../../core/explain/graph/index.ts';
import { appliedAdvice, explainPoints, reasonsForEdge } from '../../core/explain/inspector/index.ts';
import { Wording } from '../../core/explain/timeline/index.ts';
import { useView } from '../state/index.ts';
import { Narration } from '../timeline/Narration.tsx';
import { Badge } from '../ui/index.ts';
import styles from './Inspector.module.css';
import { Advice } from './Methods.tsx';
import { Heading, List, Place, Reasons, Section } from './parts.tsx';
import { Choice } from './Wiring.tsx';

interface EdgeProps {
  graph: BeanGraph;
  edge: BeanEdge;
}

export function EdgeDetails({ graph, edge }: EdgeProps): ReactNode {
  const [from, to] = [edge.from, edge.to].map((key) => titleOf(graph.nodes.get(key)!));
  return (
    <>
      <header className={styles.header}>
        <Heading>
          {from} → {to}
        </Heading>
        <div className={styles.badges}>
          <Badge tone={edge.kind === 'advises' ? 'advice' : 'neutral'}>{kindInWords(edge)}</Badge>
          {edge.isInCycle && <Badge tone="info">cycle</Badge>}
          {edge.earlyAt !== undefined && <Badge tone="info">early reference</Badge>}
        </div>
      </header>
      <Reasons reasons={reasonsForEdge(graph, edge)} />
      {edge.kind === 'advises' ? <AdviceList graph={graph} edge={edge} /> : <Points graph={graph} edge={edge} />}
    </>
  );
}

function Points({ graph, edge }: EdgeProps): ReactNode {
  const step = useView((view) => view.step);
  const points = useMemo(() => explainPoints(graph, edge), [graph, edge]);
  if (edge.kind === 'parent' || edge.kind === 'depends-on' || edge.kind === 'reported') return null;
  const choices = points.flatMap(({ choice }) => choice ?? []);
  return (
    <>
      <Section title="Injected" note="at this step">
        <List items={points} className={styles.table}>
          {({ label, source, injected }) => (
            <>
              <span>
                <Place source={source}>{label}</Place>
              </span>
              {injected && injected.id <= step ? (
                <span>
                  <Narration sentence={Wording.of(graph.index).value(injected.value)} clickable />
                </span>
              ) : (
                <span className={styles.quiet}>nothing yet</span>
              )}
            </>
          )}
        </List>
      </Section>
      <Section title="Candidates">
        <List items={choices}>{(choice) => <Choice graph={graph} choice={choice} />}</List>
        {choices.length === 0 && (
          <p className={styles.note}>The bean is asked for by name, so there was no choice to make.</p>
        )}
      </Section>
    </>
  );
}

function AdviceList({ graph, edge }: EdgeProps): ReactNode {
  return (
    <Section title="Advice">
      <List items={appliedAdvice(graph, edge)}>
        {({ advice, methods }) => (
          <>
            <Advice advice={advice} />
            {advice.pointcut && (
              <p className={styles.note}>
                <code>{advice.pointcut}</code>
              </p>
            )}
            <List items={methods} className={styles.chain}>
              {({ signature, source }) => (
                <Place source={source}>
                  <code>{signature}</code>
                </Place>
              )}
            </List>
          </>
        )}
      </List>
    </Section>
  );
}
