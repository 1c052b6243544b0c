import { Search as SearchIcon } from 'lucide-react';
import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { searchBeans, subtitleOf, titleOf, type BeanNode } from '../../core/explain/graph/index.ts';
import { select } from '../state/index.ts';
import { Input } from '../ui/index.ts';
import { useDrawing } from './drawing.ts';
import styles from './Search.module.css';
import { focusOn, useGraphOptions } from './options.ts';

const MAX_LISTED = 6;

export function Search(): ReactNode {
  const id = useId();
  const drawing = useDrawing((state) => state.drawing);
  const query = useGraphOptions((options) => options.query);
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const found = useMemo(() => {
    const all = searchBeans(drawing?.graph.nodes.values() ?? [], query);
    return all.sort((a, b) => Number(a.isMachinery) - Number(b.isMachinery));
  }, [drawing, query]);
  const listed = found.slice(0, MAX_LISTED);
  const isListing = isOpen && query.trim() !== '';

  function type(text: string): void {
    useGraphOptions.setState({ query: text });
    setActive(0);
    setOpen(true);
  }

  function choose({ key }: BeanNode): void {
    type('');
    select({ kind: 'bean', key });
    // In a closed group it could not be seen.
    if (drawing?.layout.boxes.some(({ kind, beans }) => kind === 'group' && beans.includes(key))) focusOn(key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: listed.length - 1 }[event.key];
    if (move !== undefined && listed.length > 0) setActive((active + move) % listed.length);
    else if (event.key === 'Enter' && listed[active]) choose(listed[active]);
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
        aria-label="Find a bean"
        aria-expanded={isListing && listed.length > 0}
        aria-controls={id}
        aria-activedescendant={isListing && listed[active] ? `${id}-${active}` : undefined}
        placeholder="Find a bean"
        value={query}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKeyDown}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
      />
      <div className={styles.results} hidden={!isListing} onMouseDown={(event) => event.preventDefault()}>
        <div id={id} role="listbox" aria-label="Beans found" hidden={listed.length === 0}>
          {listed.map((node, at) => (
            <div
              key={node.key}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              onClick={() => choose(node)}
            >
              <b>{titleOf(node)}</b> {subtitleOf(node)}
            </div>
          ))}
        </div>
        {found.length === 0 && <p>No bean has that in its name or its class.</p>}
        {found.length > MAX_LISTED && <p>and {found.length - MAX_LISTED} more</p>}
      </div>
    </div>
  );
}
