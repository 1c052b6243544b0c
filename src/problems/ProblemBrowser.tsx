import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { byCause, type Cause } from '../../core/explain/questions/causes.ts';
import { counted } from '../../core/explain/timeline/index.ts';
import { describePlace } from '../../core/lang/source.ts';
import type { Problem, Severity } from '../../core/trace/events.ts';
import { growPane, toggled } from '../state/index.ts';
import { Badge, Button, classes, Empty, Input, pixelsOf, Sentence, TabTools, VirtualList } from '../ui/index.ts';
import { ProblemDetails } from './ProblemDetails.tsx';
import styles from './ProblemBrowser.module.css';
import { SEVERITIES } from './severities.ts';
import { shortPlace } from './short-place.ts';

/** In rem. */
const PANE_HEIGHT = 22;
/** With fewer, the eye is quicker than a filter, and they are not gathered by their cause. */
const MANY = 6;
const ORDER = Object.keys(SEVERITIES) as Severity[];

/** A problem, or the heading of a cause, which stands for its first. */
interface Entry {
  problem: Problem;
  heads?: Cause;
  isOpen?: boolean;
  isInside?: boolean;
}

export function ProblemBrowser({ problems }: { problems: Problem[] }): ReactNode {
  const [only, setOnly] = useState<Severity>();
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState(0);
  const hasFilters = problems.length >= MANY;
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const shown = useMemo((): Entry[] => {
    if (!hasFilters) return arranged(problems).map((problem) => ({ problem }));
    const causes = byCause(arranged(problems, only, query));
    const isOpenAtFirst = causes.length === 1 || query !== '';
    return causes.flatMap((cause) => entriesOf(cause, isOpenAtFirst !== flipped.has(cause.id)));
  }, [problems, hasFilters, only, query, flipped]);
  const current = Math.min(picked, shown.length - 1);
  useEffect(() => growPane(pixelsOf(PANE_HEIGHT)), []);

  function filter(severity: Severity | undefined, text: string): void {
    setOnly(severity);
    setQuery(text);
    setPicked(0);
    setFlipped(new Set());
  }

  function flip({ heads }: Entry): void {
    if (heads) setFlipped(toggled(flipped, heads.id));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { heads, isOpen } = shown[current];
    if (!heads || !['Enter', isOpen ? 'ArrowLeft' : 'ArrowRight'].includes(event.key)) return;
    event.preventDefault();
    flip(shown[current]);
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
            <div className={styles.list} onKeyDown={onKeyDown}>
              <VirtualList
                label="Problems"
                role={hasFilters ? 'tree' : 'listbox'}
                count={shown.length}
                rowHeight={3.1}
                current={current}
                onPick={setPicked}
                row={(row) => ({
                  className: classes(styles.row, shown[row].isInside && styles.inside),
                  ...(hasFilters && { 'aria-level': shown[row].isInside ? 2 : 1, 'aria-expanded': shown[row].isOpen }),
                  onClick: () => (setPicked(row), flip(shown[row])),
                  children: <Summary {...shown[row]} />,
                })}
              />
            </div>
          )}
          <ProblemDetails key={current} problem={shown[current].problem} />
        </div>
      )}
    </div>
  );
}

function entriesOf(cause: Cause, isOpen: boolean): Entry[] {
  const [problem, second] = cause.problems;
  if (!second) return [{ problem }];
  const inside = isOpen ? cause.problems.map((each) => ({ problem: each, isInside: true })) : [];
  return [{ problem, heads: cause, isOpen }, ...inside];
}

function Summary({ problem: { severity, message, code, source }, heads }: Entry): ReactNode {
  const { icon: Icon, tone, noun } = SEVERITIES[severity];
  return (
    <>
      <Icon role="img" aria-label={noun} data-tone={tone} className={styles.icon} />
      {heads ? (
        <span className={styles.cause}>
          <b className={styles.message}>{heads.title}</b>
          <Badge tone={tone}>{heads.problems.length.toLocaleString('en')}</Badge>
          <ChevronRight aria-hidden />
        </span>
      ) : (
        <span className={styles.message}>
          <Sentence text={message} />
        </span>
      )}
      <span className={styles.facts}>
        {heads ? <Sentence text={message} /> : code + (source ? ` · ${shortPlace(source)}` : '')}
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
