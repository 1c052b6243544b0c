import { Check, CircleHelp, Equal, X, type LucideIcon } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { kindInWords, pointsOf, titleOf, type BeanEdge, type BeanGraph } from '../../core/explain/graph/index.ts';
import { choicesOf } from '../../core/explain/inspector/index.ts';
import type { Candidate, EventOf } from '../../core/trace/events.ts';
import { selectEdge } from '../graph/subject.ts';
import { Badge, Sentence, type Tone } from '../ui/index.ts';
import type { BeanProps } from './BeanDetails.tsx';
import styles from './Inspector.module.css';
import { BeanLink, List, Place, Section } from './parts.tsx';

export function Wiring({ graph, node: { key } }: BeanProps): ReactNode {
  const choices = useMemo(() => choicesOf(graph.index, key), [graph, key]);
  const isAdvice = ({ kind }: BeanEdge): boolean => kind === 'advises';
  const [outgoing, incoming] = [graph.edgesFrom(key), graph.edgesTo(key)];
  return (
    <>
      {choices.length > 0 && (
        <Section title="Autowiring">
          <List items={choices}>{(choice) => <Choice graph={graph} choice={choice} />}</List>
        </Section>
      )}
      <Edges title="Needs" graph={graph} end="to" edges={outgoing.filter((edge) => !isAdvice(edge))} />
      <Edges title="Needed by" graph={graph} end="from" edges={incoming.filter((edge) => !isAdvice(edge))} />
      <Edges title="Advises" graph={graph} end="to" edges={outgoing.filter(isAdvice)} />
      <Edges title="Advised by" graph={graph} end="from" edges={incoming.filter(isAdvice)} />
    </>
  );
}

interface EdgesProps {
  title: string;
  graph: BeanGraph;
  edges: BeanEdge[];
  /** The end that is the other bean. */
  end: 'from' | 'to';
}

function Edges({ title, graph, edges, end }: EdgesProps): ReactNode {
  if (edges.length === 0) return null;
  return (
    <Section title={title} note={edges.length}>
      <List items={edges} className={styles.edges}>
        {(edge) => (
          <button type="button" onClick={() => selectEdge(edge)}>
            <b>{titleOf(graph.nodes.get(edge[end])!)}</b>{' '}
            <span className={styles.note}>
              {edge.kind !== 'advises' && kindInWords(edge)} {pointsOf(edge)}
            </span>{' '}
            {edge.isInCycle && <Badge tone="info">cycle</Badge>}
          </button>
        )}
      </List>
    </Section>
  );
}

/** In the order in which they are listed. */
const VERDICTS: Record<Candidate['verdict'], { icon: LucideIcon; tone: Tone }> = {
  chosen: { icon: Check, tone: 'ok' },
  tied: { icon: Equal, tone: 'error' },
  lost: { icon: X, tone: 'neutral' },
  unknown: { icon: CircleHelp, tone: 'info' },
};

const OUTCOMES: Record<EventOf<'candidates'>['outcome'], string> = {
  resolved: '',
  none: 'No bean matches, but one is required.',
  ambiguous: 'More than one bean matches, so none is chosen.',
  optional: 'No single bean matches, and the dependency is optional.',
  assumed: 'No known bean matches. One is assumed, since a class that is not here may supply it.',
};

/** One injection point: every candidate, and why it won or lost. */
export function Choice({ graph, choice }: { graph: BeanGraph; choice: EventOf<'candidates'> }): ReactNode {
  const { point, wanted, candidates, outcome, context, source } = choice;
  const ranked = Object.keys(VERDICTS).flatMap((each) => candidates.filter(({ verdict }) => verdict === each));
  return (
    <div role="group" aria-label={`Candidates for ${point}`}>
      <Place source={source}>
        <code>
          {point}: {wanted}
        </code>
      </Place>
      {OUTCOMES[outcome] && <p className={styles.note}>{OUTCOMES[outcome]}</p>}
      <List items={ranked}>
        {({ bean, verdict, reason }) => {
          const { icon: Icon, tone } = VERDICTS[verdict];
          return (
            <div className={styles.row} data-tone={tone}>
              <Icon aria-hidden className={styles.sign} />
              <p>
                <BeanLink node={graph.find(context, bean)}>{bean}</BeanLink>{' '}
                <span className={styles.toned}>{verdict}:</span>{' '}
                <span className={styles.quiet}>
                  it <Sentence text={reason} />.
                </span>
              </p>
            </div>
          );
        }}
      </List>
    </div>
  );
}
