import { ChevronRight, CornerDownLeft } from 'lucide-react';
import {
  memo,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type FormEvent,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { completionsOf, exampleCall, type Catalog, type Completion } from '../../core/explain/calls/index.ts';
import { IconButton, Input } from '../ui/index.ts';
import { useNextCall } from './next-call.ts';
import styles from './Prompt.module.css';
import { runCommand, useCanRun } from './run-command.ts';

/** A line to type a call in. Up and down go through the completions while they show, and else through the history. */
export const Prompt = memo(function Prompt({ catalog }: { catalog: Catalog }): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const canRun = useCanRun();
  const typed = useNextCall((call) => call.typed);
  /** Where the completions are for. Nothing, while they are closed. */
  const [cursor, setCursor] = useState<number>();
  const [active, setActive] = useState(0);
  const recall = useRef({ back: 0, unsent: '' });
  const options = useMemo(
    () => (cursor === undefined ? [] : completionsOf(catalog, typed.slice(0, cursor))),
    [catalog, typed, cursor],
  );
  const example = useMemo(() => exampleCall(catalog), [catalog]);
  const option = options.at(active);

  useLayoutEffect(() => {
    if (cursor !== undefined) input.current?.setSelectionRange(cursor, cursor);
  }, [cursor]);
  useLayoutEffect(() => document.getElementById(`${id}${active}`)?.scrollIntoView({ block: 'nearest' }), [id, active]);

  function write(text: string, at?: number): void {
    useNextCall.setState({ typed: text });
    setCursor(at);
    setActive(0);
  }

  function accept({ before, after }: Completion): void {
    write(before + after + typed.slice(cursor), before.length);
  }

  function browse(direction: number): void {
    const { history } = useNextCall.getState();
    const back = Math.max(0, Math.min(history.length, recall.current.back - direction));
    recall.current = { back, unsent: recall.current.back === 0 ? typed : recall.current.unsent };
    write(back === 0 ? recall.current.unsent : history[history.length - back]);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    const code = typed.trim();
    if (!code || !canRun) return;
    runCommand({ kind: 'evaluate', language: catalog.language, code });
    useNextCall.setState(({ history }) => ({ history: [...history.filter((each) => each !== code), code] }));
    recall.current.back = 0;
    write('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const direction = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    // A bean's whole name is an expression already, so Enter runs it.
    const completes = key === 'Tab' || (key === 'Enter' && option?.before !== `${typed}.`);
    if (direction && option) setActive((active + direction + options.length) % options.length);
    else if (direction) browse(direction);
    else if (option && completes && !shiftKey && !ctrlKey && !metaKey) accept(option);
    else if (key === ' ' && ctrlKey) setCursor(input.current?.selectionStart ?? 0);
    else return void (['Escape', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key) && setCursor(undefined));
    event.preventDefault();
  }

  return (
    <form className={styles.prompt} onSubmit={submit}>
      <ChevronRight aria-hidden className={styles.sign} />
      <Input
        ref={input}
        mono
        role="combobox"
        aria-label="Type a call"
        aria-autocomplete="list"
        aria-expanded={option !== undefined}
        aria-controls={option && id}
        aria-activedescendant={option && `${id}${active}`}
        placeholder={`Type a call${example ? `, such as ${example}` : ''}`}
        value={typed}
        onChange={({ target }) => write(target.value, target.selectionStart || undefined)}
        onKeyDown={onKeyDown}
        onPointerDown={() => setCursor(undefined)}
        onBlur={() => setCursor(undefined)}
      />
      <IconButton
        type="submit"
        size="sm"
        icon={CornerDownLeft}
        label="Run"
        shortcut="Enter"
        className={styles.run}
        disabled={!canRun}
      />
      {option && (
        <div
          id={id}
          role="listbox"
          aria-label="Completions"
          className={styles.options}
          onPointerDown={(event) => event.preventDefault()}
        >
          {options.map((each, at) => (
            <div key={at} id={`${id}${at}`} role="option" aria-selected={at === active} onClick={() => accept(each)}>
              <code>{each.label}</code>
              <span>{each.detail}</span>
            </div>
          ))}
        </div>
      )}
    </form>
  );
});
