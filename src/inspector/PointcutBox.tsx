import { useMemo, type ReactNode } from 'react';
import { graphOf, type BeanGraph } from '../../core/explain/graph/index.ts';
import { counted } from '../../core/explain/timeline/index.ts';
import { beanKey } from '../../core/explain/trace-index.ts';
import { groupBy } from '../../core/lang/groups.ts';
import type { PointcutMatch } from '../../core/workspace/types.ts';
import { useRun, useView } from '../state/index.ts';
import { Field, TextArea } from '../ui/index.ts';
import styles from './Inspector.module.css';
import { BeanLink, List, Section } from './parts.tsx';
import { tryPointcut, useTrial } from './pointcut-trial.ts';
import { Verdict } from './Verdict.tsx';

const EXAMPLES = [
  'execution(* *(..))',
  'execution(* get*()) || execution(void set*(*))',
  'bean(*) && args(String, ..)',
];

export function PointcutBox(): ReactNode {
  const graph = graphOf(useRun((run) => run.index));
  const { text, error } = useTrial();
  const matches = useView(({ pointcut }) => pointcut?.matches);
  const own = graph.index.ofType('advisor').flatMap(({ advice }) => advice.pointcut ?? []);
  const examples = [...new Set([...own.filter((each) => each.includes('(')), ...EXAMPLES])];
  return (
    <div className={styles.page}>
      <header className={styles.header}>
        <Field
          label="Try a pointcut"
          error={error && `${error.message} (column ${error.column})`}
          hint={!matches && 'The methods that it matches light up as you type.'}
        >
          <TextArea
            mono
            rows={2}
            value={text}
            placeholder={EXAMPLES[0]}
            aria-invalid={error !== undefined}
            className={styles.expression}
            onChange={({ target }) => tryPointcut(target.value)}
          />
        </Field>
      </header>
      {matches && <Matches graph={graph} matches={matches} />}
      <Section title="Start from">
        <List items={examples} className={styles.edges}>
          {(example) => (
            <button type="button" onClick={() => tryPointcut(example)}>
              <code>{example}</code>
            </button>
          )}
        </List>
      </Section>
    </div>
  );
}

function Matches({ graph, matches }: { graph: BeanGraph; matches: PointcutMatch[] }): ReactNode {
  const machinery = useView((view) => view.showInfrastructure);
  const byOutcome = useMemo(() => {
    const shown = matches.filter(({ context, bean }) => machinery || !graph.find(context, bean)?.isMachinery);
    return groupBy(shown, ({ verdict }) => verdict.verdict !== 'no');
  }, [graph, matches, machinery]);
  const [hits, misses] = [byOutcome.get(true) ?? [], byOutcome.get(false) ?? []];
  return (
    <>
      <Section title="Matches" note={<span role="status">{counted(hits.length, 'method')}</span>}>
        <ByBean graph={graph} matches={hits} isOpen={hits.length === 1} />
        {hits.length === 0 && (
          <p className={styles.note}>Expand a method below to see which part of the pointcut does not match.</p>
        )}
      </Section>
      {misses.length > 0 && (
        <Section title="Does not match" note={counted(misses.length, 'method')}>
          <ByBean graph={graph} matches={misses} />
        </Section>
      )}
    </>
  );
}

function ByBean({
  graph,
  matches,
  isOpen,
}: {
  graph: BeanGraph;
  matches: PointcutMatch[];
  isOpen?: boolean;
}): ReactNode {
  const beans = useMemo(() => [...groupBy(matches, ({ context, bean }) => beanKey(context, bean))], [matches]);
  return (
    <List items={beans}>
      {([key, own]) => (
        <>
          <BeanLink node={graph.nodes.get(key)}>{own[0].bean}</BeanLink>
          <List items={own}>
            {({ method, verdict }) => (
              <Verdict verdict={verdict} title={<code>{method.signature}</code>} isOpen={isOpen} />
            )}
          </List>
        </>
      )}
    </List>
  );
}
