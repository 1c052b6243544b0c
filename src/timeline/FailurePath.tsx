import { memo, type ReactNode } from 'react';
import { graphOf, kindInWords, type BeanGraph } from '../../core/explain/graph/index.ts';
import type { Failure } from '../../core/explain/timeline/index.ts';
import type { EventOf } from '../../core/trace/events.ts';
import { select, showTab, useRun } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import { BeanPath } from './BeanPath.tsx';
import styles from './Lifecycle.module.css';
import { goToEvent } from './playback.ts';

export const FailurePath = memo(function FailurePath({ failure: { path, moment } }: { failure: Failure }): ReactNode {
  const graph = graphOf(useRun((run) => run.index));
  function pick(at: number): void {
    goToEvent(path[at].id);
    select({ kind: 'event', id: path[at].id });
  }
  return (
    <div role="group" aria-label="The failure" className={styles.failure} data-tone="error">
      <strong>
        {path.length > 1
          ? 'The way to the failure'
          : path.length === 1
            ? 'It failed in'
            : 'It failed outside any bean’s creation'}
      </strong>
      {path.length > 0 && (
        <BeanPath
          path={path.map((creation) => ({ bean: creation.bean ?? '', via: neededFor(graph, creation) }))}
          onPick={pick}
        />
      )}
      <span className={styles.actions}>
        <Button size="sm" onClick={() => goToEvent(moment.id)}>
          Go to the failure
        </Button>
        <Button size="sm" onClick={() => showTab('problems')}>
          Explain it
        </Button>
      </span>
    </div>
  );
});

/** What the bean before it needs a bean for, in a word or two. */
function neededFor(graph: BeanGraph, creation: EventOf<'create'>): string | undefined {
  const { cause } = creation;
  if (!('bean' in cause)) return undefined;
  if (cause.kind !== 'constructor' && cause.label) return cause.label;
  const [edge] = graph.edgesOf(creation);
  return edge ? kindInWords(edge) : cause.kind;
}
