import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import { barOf, counted, kindOf, sentenceOf, type Step } from '../../core/explain/timeline/index.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../../core/explain/trace-index.ts';
import { classes } from '../ui/index.ts';
import { toggleFold } from './filter.ts';
import styles from './Lifecycle.module.css';
import { Narration } from './Narration.tsx';
import { TONES } from './tones.ts';

interface Placement {
  indent: number;
  /** Its indent no longer tells its depth. */
  isDeep: boolean;
  /** Whether it is folded. Nothing, if there is nothing to fold. */
  fold: boolean | undefined;
}

interface RowState extends Placement {
  isLater: boolean;
  selected: BeanKey | undefined;
}

export function stepRow(
  index: TraceIndex,
  step: Step,
  { isLater, selected, ...placement }: RowState,
): ComponentProps<'div'> {
  const { bean, context } = step.event;
  const isOfSelected = bean !== undefined && beanKey(context, bean) === selected;
  return {
    className: classes(styles.row, isLater && styles.later, isOfSelected && styles.ofSelected),
    'aria-level': step.depth + 1,
    'aria-expanded': placement.fold === undefined ? undefined : !placement.fold,
    children: <Cells index={index} step={step} {...placement} />,
  };
}

const Cells = memo(function Cells({
  index,
  step,
  indent,
  isDeep,
  fold,
}: Placement & { index: TraceIndex; step: Step }): ReactNode {
  const { tag, tone } = kindOf(index, step.event);
  const { start, width, milliseconds } = barOf(index, step);
  const Chevron = fold ? ChevronRight : ChevronDown;
  return (
    <>
      <span className={styles.tag} data-tone={TONES[tone]} data-absent={tone === 'absent' || undefined}>
        {tag}
      </span>
      <span className={styles.indent} style={{ '--indent': indent } as CSSProperties} />
      {fold === undefined ? (
        <span className={styles.fold} />
      ) : (
        <span
          className={styles.fold}
          title={fold ? 'Unfold (Enter)' : 'Fold (Enter)'}
          onClick={(event) => {
            event.stopPropagation();
            toggleFold(step);
          }}
        >
          <Chevron aria-hidden />
        </span>
      )}
      <span className={styles.text}>
        <Narration sentence={sentenceOf(index, step.event)} />
      </span>
      {fold && <span className={styles.extra}>{counted(step.last - step.position, 'step')}</span>}
      {isDeep && <span className={styles.extra}>depth {step.depth.toLocaleString('en')}</span>}
      <span aria-hidden className={styles.waterfall} data-tone={tone === 'plain' ? 'accent' : TONES[tone]}>
        <span
          className={milliseconds === undefined ? styles.moment : styles.span}
          style={{ left: `${start * 100}%`, width: milliseconds === undefined ? undefined : `${width * 100}%` }}
        />
      </span>
      <span className={styles.time}>{milliseconds !== undefined && duration(milliseconds)}</span>
    </>
  );
});

/** A browser's clock ticks about every 0.1 ms. */
function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return milliseconds < 0.05 ? '<0.1 ms' : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}
