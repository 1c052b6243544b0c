import { Ban, Check, CircleX, Clock, type LucideIcon } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { lifecycleOf, type Instance, type LifecycleEntry } from '../../core/explain/inspector/index.ts';
import { Sentence, type Tone } from '../ui/index.ts';
import type { BeanProps } from './BeanDetails.tsx';
import styles from './Inspector.module.css';
import { List, Place, Section, StepButton } from './parts.tsx';

const OUTCOMES: Record<LifecycleEntry['outcome'], { icon: LucideIcon; tone: Tone; word: string }> = {
  runs: { icon: Check, tone: 'ok', word: 'has run' },
  throws: { icon: CircleX, tone: 'error', word: 'threw' },
  promised: { icon: Clock, tone: 'neutral', word: 'still to come' },
  never: { icon: Ban, tone: 'warn', word: 'will not run' },
};

export function Callbacks({
  graph,
  node,
  instance,
  step,
}: BeanProps & { instance?: Instance; step: number }): ReactNode {
  const entries = useMemo(() => lifecycleOf(graph.index, node.key, instance), [graph, node, instance]);
  if (entries.length === 0) return null;
  return (
    <Section title="Lifecycle">
      <List items={entries} first={12}>
        {(entry) => {
          const isAhead = entry.outcome !== 'never' && (entry.step ?? Infinity) > step;
          const { icon: Icon, tone, word } = OUTCOMES[isAhead ? 'promised' : entry.outcome];
          return (
            <div className={styles.row} data-tone={tone}>
              <Icon aria-hidden className={styles.sign} />
              <div>
                <Place source={entry.source}>{entry.what && <code>{entry.what}</code>}</Place>{' '}
                <span className={styles.toned}>{word}</span>
                <p className={styles.note}>
                  <Sentence text={entry.note} />
                </p>
              </div>
              <StepButton step={entry.step} />
            </div>
          );
        }}
      </List>
    </Section>
  );
}
