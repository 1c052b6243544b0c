import { useId, type ComponentProps, type KeyboardEvent } from 'react';

const MOVES: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

interface ListKeys {
  /** For the list, which is one stop for the Tab key however long it is. */
  list: ComponentProps<'div'>;
  idOf(row: number): string;
}

export function useListKeys(count: number, current: number, onPick: (row: number) => void): ListKeys {
  const id = useId();
  const idOf = (row: number): string => `${id}${row}`;
  function onKeyDown(event: KeyboardEvent): void {
    if (!Object.hasOwn(MOVES, event.key) || count === 0) return;
    event.preventDefault();
    onPick(Math.max(0, Math.min(count - 1, current + MOVES[event.key])));
  }
  return { list: { tabIndex: 0, 'aria-activedescendant': current >= 0 ? idOf(current) : undefined, onKeyDown }, idOf };
}
