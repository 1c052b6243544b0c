import { CircleCheck } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../core/explain/timeline/index.ts';
import { describePlace } from '../../core/lang/source.ts';
import type { Problem, Severity } from '../../core/trace/events.ts';
import { growPane, useRun } from '../state/index.ts';
import { Button, Empty, Input, pixelsOf, Sentence, TabTools, VirtualList } from '../ui/index.ts';
import { ProblemDetails } from './ProblemDetails.tsx';
import styles from './Problems.module.css';
import { SEVERITIES } from './severities.ts';
import { shortPlace } from './short-place.ts';

/** In rem. */
const PANE_HEIGHT = 22;
/** With fewer, the eye is quicker than a filter. */
const MANY = 6;
const ORDER = Object.keys(SEVERITIES) as Severity[];

export function Problems(): ReactNode {
  const problems = useRun((run) => run.problems);
  const status = useRun((run) => run.status);
  if (problems.length > 0) return <ProblemBrowser problems={problems} />;
  if (['booting', 'held', 'waiting'].includes(status)) return <Empty title="Nothing has been checked yet" />;
  return (
    <Empty icon={CircleCheck} title="No problems">
      A missing bean, a cycle or advice that cannot run would be explained here.
    </Empty>
  );
}

function ProblemBrowser({ problems }: { problems: Problem[] }): ReactNode {
  const [only, setOnly] = useState<Severity>();
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState(0);
  const hasFilters = problems.length >= MANY;
  const shown = useMemo(
    () => (hasFilters ? arranged(problems, only, query) : arranged(problems)),
    [problems, hasFilters, only, query],
  );
  const current = Math.min(picked, shown.length - 1);
  useEffect(() => growPane(pixelsOf(PANE_HEIGHT)), []);

  function filter(severity: Severity | undefined, text: string): void {
    setOnly(severity);
    setQuery(text);
    setPicked(0);
  }

  return (
    <div className={styles.problems}>
      {hasFilters && (
        <TabTools>
          {ORDER.map((severity) => {
            const count = problems.filter((problem) => problem.severity === severity).length;
            const isOnly = only === severity;
            return (
              (count > 0 || isOnly) && (
                <Button
                  key={severity}
                  size="sm"
                  variant="ghost"
                  icon={SEVERITIES[severity].icon}
                  aria-pressed={isOnly}
                  onClick={() => filter(isOnly ? undefined : severity, query)}
                >
                  {counted(count, SEVERITIES[severity].noun)}
                </Button>
              )
            );
          })}
          <Input
            type="search"
            aria-label="Filter problems"
            placeholder="Filter"
            className={styles.query}
            value={query}
            onChange={({ target }) => filter(only, target.value)}
          />
        </TabTools>
      )}
      {shown.length === 0 ? (
        <Empty title="No problem matches" />
      ) : (
        <div className={styles.split}>
          {problems.length > 1 && (
            <div className={styles.list}>
              <VirtualList
                label="Problems"
                count={shown.length}
                rowHeight={3.1}
                current={current}
                onPick={setPicked}
                row={(row) => ({ className: styles.row, children: <Summary problem={shown[row]} /> })}
              />
            </div>
          )}
          <ProblemDetails key={current} problem={shown[current]} />
        </div>
      )}
    </div>
  );
}

function Summary({ problem: { severity, message, code, source } }: { problem: Problem }): ReactNode {
  const { icon: Icon, tone, noun } = SEVERITIES[severity];
  return (
    <>
      <Icon role="img" aria-label={noun} data-tone={tone} className={styles.icon} />
      <span className={styles.message}>
        <Sentence text={message} />
      </span>
      <span className={styles.facts}>
        {code}
        {source && ` · ${shortPlace(source)}`}
      </span>
    </>
  );
}

function arranged(problems: Problem[], only?: Severity, query: string = ''): Problem[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = ({ message, code, bean, source }: Problem): boolean => {
    const text = [message, code, bean, source && describePlace(source)].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return (only ? [only] : ORDER).flatMap((severity) =>
    problems.filter((each) => each.severity === severity && matches(each)),
  );
}
