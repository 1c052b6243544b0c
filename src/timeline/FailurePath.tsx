import { memo, type ReactNode } from 'react';
import { placeOfCause, type Failure } from '../../core/explain/timeline/index.ts';
import { select, showTab } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import { BeanPath } from './BeanPath.tsx';
import styles from './Lifecycle.module.css';
import { goToEvent } from './playback.ts';

export const FailurePath = memo(function FailurePath({ failure: { path, moment } }: { failure: Failure }): ReactNode {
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
        <BeanPath path={path.map(({ bean = '', cause }) => ({ bean, via: placeOfCause(cause) }))} onPick={pick} />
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
