import { FileCode, Footprints, GitCompareArrows, WandSparkles, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { beanKey } from '../../core/explain/trace-index.ts';
import { describePlace, type Fix, type Related } from '../../core/lang/source.ts';
import type { Problem } from '../../core/trace/events.ts';
import { openHelp } from '../help/entry.tsx';
import { askQuestion, closeAnswer } from '../questions/state.ts';
import { applyEdits, reveal, select, showPane, showTab, useIsChecked, useRun } from '../state/index.ts';
import { BeanPath } from '../timeline/BeanPath.tsx';
import { clearFilters } from '../timeline/filter.ts';
import { goToEvent } from '../timeline/playback.ts';
import { Badge, Button, Sentence } from '../ui/index.ts';
import styles from './ProblemDetails.module.css';
import { SEVERITIES } from './severities.ts';
import { shortPlace } from './short-place.ts';

export function ProblemDetails({ problem }: { problem: Problem }): ReactNode {
  const { severity, code, message, explanation, related = [], path = [], fix, source, context, bean, step } = problem;
  const { icon, tone, noun } = SEVERITIES[severity];
  const index = useRun((run) => run.index);
  const isInGraph = (name: string | undefined): name is string =>
    name !== undefined && index.ofBean(beanKey(context, name)).length > 0;

  function showBean(name: string): void {
    select({ kind: 'bean', key: beanKey(context, name) });
    closeAnswer();
    showPane('graph');
  }

  function showStep(id: number): void {
    goToEvent(id);
    clearFilters();
    showTab('lifecycle');
  }

  return (
    <article aria-label="Problem" tabIndex={0} className={styles.details} data-tone={tone}>
      <div className={styles.head}>
        <Badge tone={tone} icon={icon}>
          {noun}
        </Badge>
        <button
          type="button"
          className={styles.code}
          title="Read about it in the manual"
          onClick={() => openHelp(`problems.md#${code}`)}
        >
          <code>{code}</code>
        </button>
        {source && (
          <Button
            size="sm"
            icon={FileCode}
            title={describePlace(source)}
            onClick={() => reveal(source, { focus: true })}
          >
            {shortPlace(source)}
          </Button>
        )}
        {isInGraph(bean) && (
          <Button size="sm" icon={Workflow} onClick={() => showBean(bean)}>
            Show in the graph
          </Button>
        )}
        {code === 'differs-from-report' && (
          <Button size="sm" icon={GitCompareArrows} onClick={() => askQuestion({ ask: 'report' })}>
            All differences
          </Button>
        )}
        {step !== undefined && (
          <Button size="sm" icon={Footprints} onClick={() => showStep(step)}>
            Go to the step
          </Button>
        )}
      </div>
      <p className={styles.message}>
        <Sentence text={message} />
      </p>
      <dl className={styles.facts}>
        {fix && (
          <Fact name="Fix">
            <FixIt fix={fix} />
          </Fact>
        )}
        {explanation && (
          <Fact name="Why">
            <Sentence text={explanation} />
          </Fact>
        )}
        {path.length > 1 && (
          <Fact name="Path">
            <BeanPath path={path.map((name) => ({ bean: name }))} onPick={(at) => showBean(path[at])} />
          </Fact>
        )}
        {related.length > 0 && (
          <Fact name="Related">
            <ul>
              {related.map((each, at) => (
                <RelatedFact
                  key={at}
                  {...each}
                  onBean={isInGraph(each.bean) ? () => showBean(each.bean!) : undefined}
                />
              ))}
            </ul>
          </Fact>
        )}
      </dl>
    </article>
  );
}

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

/** Edits are places in the text that was checked, so they wait while the text has changed since. */
function FixIt({ fix: { title, edits } }: { fix: Fix }): ReactNode {
  const isCurrent = useIsChecked();
  return (
    <span className={styles.fix}>
      <span>
        <Sentence text={title} />
      </span>
      {edits && (
        <Button size="sm" variant="primary" icon={WandSparkles} disabled={!isCurrent} onClick={() => applyEdits(edits)}>
          {isCurrent ? 'Apply the fix' : 'Waiting for a boot'}
        </Button>
      )}
    </span>
  );
}

function RelatedFact({ message, source, onBean }: Related & { onBean?: () => void }): ReactNode {
  return (
    <li>
      <Sentence text={message} />
      {source && (
        <button type="button" className={styles.link} onClick={() => reveal(source, { focus: true })}>
          {shortPlace(source)}
        </button>
      )}
      {onBean && (
        <button type="button" className={styles.link} onClick={onBean}>
          in the graph
        </button>
      )}
    </li>
  );
}
