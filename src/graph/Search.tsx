import { Search as SearchIcon } from 'lucide-react';
import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { loadViews } from '../questions/entry.tsx';
import { useRun } from '../state/index.ts';
import { Input, toast } from '../ui/index.ts';
import styles from './Search.module.css';
import { useGraphOptions } from './options.ts';

type Views = Awaited<ReturnType<typeof loadViews>>;

export function Search(): ReactNode {
  const id = useId();
  const index = useRun((run) => run.index);
  const query = useGraphOptions((options) => options.query);
  const [views, setViews] = useState<Views>();
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const isListing = isOpen && query.trim() !== '';
  const matches = useMemo(() => (isListing && views?.shortList(index, query)) || [], [isListing, views, index, query]);

  function open(): void {
    setOpen(true);
    loadViews().then(setViews, () =>
      toast('The search could not be downloaded. Check the connection, and reload.', { tone: 'error' }),
    );
  }

  function type(text: string): void {
    useGraphOptions.setState({ query: text });
    setActive(0);
  }

  /** Enter may come before the download has. */
  async function choose(at: number): Promise<void> {
    const { shortList, choose } = views ?? (await loadViews());
    const match = shortList(index, query).at(at);
    if (!match) return;
    type('');
    choose(match);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (move !== undefined && matches.length > 0) setActive((active + move) % matches.length);
    else if (event.key === 'Enter') void choose(active);
    else if (event.key === 'Escape') type('');
    else return;
    event.preventDefault();
  }

  return (
    <div className={styles.search}>
      <SearchIcon aria-hidden />
      <Input
        type="search"
        role="combobox"
        aria-label="Find a bean, class, key or annotation"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={matches[active] && `${id}-${active}`}
        placeholder="Find a bean, class, key or annotation"
        value={query}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKeyDown}
        onFocus={open}
        onBlur={() => setOpen(false)}
      />
      {isListing && views && <views.Matches id={id} matches={matches} active={active} onChoose={choose} />}
    </div>
  );
}
