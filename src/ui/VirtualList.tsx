import { defaultRangeExtractor, useVirtualizer, type Range, type Virtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { classes } from './classes.ts';
import { useListKeys } from './list-keys.ts';
import { pixelsOf } from './pixels.ts';
import styles from './VirtualList.module.css';

interface VirtualListProps {
  label: string;
  role?: 'listbox' | 'tree';
  count: number;
  /** The least height of a row, in rem. A row may be taller. */
  rowHeight: number;
  /** The row that is marked and kept in view, or -1. */
  current: number;
  onPick(row: number): void;
  /** `first` and `last` are the rows in view. */
  row(row: number, first: number, last: number): Omit<ComponentProps<'div'>, 'style'>;
}

/** A list of any length that draws only the rows in view. It fills its parent. */
export function VirtualList({
  label,
  role = 'listbox',
  count,
  rowHeight,
  current,
  onPick,
  row,
}: VirtualListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [height] = useState(() => pixelsOf(rowHeight));
  const { list, idOf } = useListKeys(count, current, onPick);
  // The current row stays in the page when it is scrolled away, since the list names it as its active one.
  const rangeExtractor = useCallback(
    (range: Range) => {
      const rows = defaultRangeExtractor(range);
      return current < 0 || current >= range.count || rows.includes(current)
        ? rows
        : [...rows, current].sort((a, b) => a - b);
    },
    [current],
  );
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    rangeExtractor,
    overscan: 0,
    scrollPaddingStart: height,
    scrollPaddingEnd: height,
  });
  const viewHeight = virtualizer.scrollRect?.height;
  useLayoutEffect(() => {
    if (current >= 0 && viewHeight) virtualizer.scrollToIndex(current);
  }, [virtualizer, current, count, viewHeight]);

  // After a jump, the rows that come into view take over the elements of those that leave it.
  const [followed, setFollowed] = useState({ current, keyShift: 0 });
  if (followed.current !== current) {
    setFollowed({ current, keyShift: followed.keyShift + jumpTo(virtualizer, current) });
    return null;
  }

  const items = virtualizer.getVirtualItems();
  const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
  return (
    <div ref={scroller} role={role} aria-label={label} className={styles.list} {...list}>
      <div className={styles.rows} style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const { className, ...rest } = row(index, startIndex, endIndex);
          return (
            <div
              key={index - followed.keyShift}
              // A new function each time, so that an element is measured again when it stands for another row.
              ref={(element) => virtualizer.measureElement(element)}
              id={idOf(index)}
              data-index={index}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-selected={index === current}
              className={classes(styles.row, className)}
              style={{ top: start, minHeight: height }}
              onClick={() => onPick(index)}
              {...rest}
            />
          );
        })}
      </div>
    </div>
  );
}

/**
 * Moves the rows in view to a far row at once, and gives the number of rows that they moved by. The virtualizer would
 * only hear of the scrolling in the next frame, and the list would be blank in this one.
 */
function jumpTo(virtualizer: Virtualizer<HTMLDivElement, Element>, row: number): number {
  const { range, scrollRect, options } = virtualizer;
  if (!range || !scrollRect || row < 0 || (row >= range.startIndex && row <= range.endIndex)) return 0;
  const lastOffset = virtualizer.getTotalSize() - scrollRect.height;
  const { start = 0, end = 0 } = virtualizer.measurementsCache[row] ?? {};
  const offset = Math.min(
    start - options.scrollPaddingStart,
    row > range.endIndex ? end + options.scrollPaddingEnd - scrollRect.height : Infinity,
  );
  virtualizer.scrollOffset = Math.max(0, Math.min(offset, lastOffset));
  const moved = (virtualizer.calculateRange()?.startIndex ?? 0) - range.startIndex;
  return Math.abs(moved) > range.endIndex - range.startIndex ? moved : 0;
}
