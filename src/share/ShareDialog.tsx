import { Check, Code, Download, KeyRound, Link, Scissors, type LucideIcon } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { counted } from '../../core/explain/timeline/index.ts';
import { embedSnippet } from '../embed/snippet.ts';
import { saveLinkFile } from '../export/download.ts';
import { currentSnapshot } from '../formats/current.ts';
import type { Snapshot } from '../formats/snapshot.ts';
import { useWorkspace } from '../state/index.ts';
import { Button, Callout, Dialog, Field, Input, Switch } from '../ui/index.ts';
import { addressWith } from './address.ts';
import { GuideFields } from './GuideFields.tsx';
import { fragmentFor } from './link.ts';
import { withoutSecrets, type Secret } from './secrets/blank.ts';
import styles from './ShareDialog.module.css';

/** The shortest limit on a message among the common chat tools. */
const CHAT_LIMIT = 2000;
const MOST_LISTED = 5;
const LONGEST_PAUSE_MS = 600;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;

export function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const whole = useSnapshot();
  const { blanked, secrets } = useMemo(() => withoutSecrets(whole), [whole]);
  const isBehind = useWorkspace(({ guide }) => guide !== whole.guide);
  const [blanks, setBlanks] = useState(false);
  const snapshot = blanks ? blanked : whole;
  const packed = useFragment(snapshot);
  const fragment = isBehind && packed !== null ? undefined : packed;
  const link = fragment ? addressWith(fragment) : '';
  const saveFile = (
    <Button size="sm" icon={Download} disabled={isBehind} onClick={() => saveLinkFile(snapshot)}>
      Save as a file
    </Button>
  );
  const holds = fragment?.startsWith('share=')
    ? `It holds ${counted(snapshot.files.length, 'file')}${snapshot.pinned ? ' and the pinned run' : ''}, and nothing is uploaded.`
    : 'It is short because the files are unchanged.';
  const reach = LOOPBACK.test(location.hostname) ? ' It opens only where Beanscope runs at this local address.' : '';
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Share"
      description="Whoever opens the link sees these files, your calls, and the step that you are at."
    >
      <div className={styles.share}>
        <GuideFields onLeave={onClose} />
        {secrets.length > 0 && <Secrets secrets={secrets} blanks={blanks} onChange={setBlanks} />}
        {fragment !== null && (
          <Copyable
            label="Link"
            action="Copy link"
            icon={Link}
            isMain
            text={link}
            hint={link ? `${link.length.toLocaleString('en')} characters. ${holds}${reach}` : 'Packing…'}
          />
        )}
        {(fragment === null || link.length > CHAT_LIMIT) && (
          <Callout tone={fragment === null ? 'warn' : 'info'} icon={Scissors}>
            <div className={styles.beside}>
              <p>
                {fragment === null
                  ? 'This workspace is too large for a link. Send it as a file, which Open reads.'
                  : `Some chat tools cut a link after ${CHAT_LIMIT.toLocaleString('en')} characters. A file always arrives whole, and Open reads it.`}
              </p>
              {saveFile}
            </div>
          </Callout>
        )}
        {fragment !== null && (
          <Copyable
            label="Embed in a page"
            action="Copy snippet"
            icon={Code}
            text={fragment ? embedSnippet(addressWith(fragment, 'embed'), snapshot.name) : ''}
            hint="A compact view for a blog or a course page."
          />
        )}
      </div>
    </Dialog>
  );
}

/** It follows the title and the note. A large workspace is slow to pack, so it waits for a pause in the typing. */
function useSnapshot(): Snapshot {
  const [snapshot, setSnapshot] = useState(currentSnapshot);
  const guide = useWorkspace((workspace) => workspace.guide);
  useEffect(() => {
    if (guide === snapshot.guide) return undefined;
    const size = snapshot.files.reduce((sum, { text }) => sum + text.length, 0);
    const timer = setTimeout(() => setSnapshot(currentSnapshot()), Math.min(LONGEST_PAUSE_MS, size / 1000));
    return () => clearTimeout(timer);
  }, [guide, snapshot]);
  return snapshot;
}

/** Undefined while it is being packed, so that a link with passwords is never offered as one without. */
function useFragment(snapshot: Snapshot): string | null | undefined {
  const [made, setMade] = useState<{ of: Snapshot; fragment: string | null }>();
  useEffect(() => {
    let isWanted = true;
    void fragmentFor(snapshot).then((fragment) => isWanted && setMade({ of: snapshot, fragment }));
    return () => void (isWanted = false);
  }, [snapshot]);
  return made?.of === snapshot ? made.fragment : undefined;
}

interface CopyableProps {
  label: string;
  action: string;
  icon: LucideIcon;
  isMain?: boolean;
  text: string;
  hint: string;
}

function Copyable({ label, action, icon, isMain, text, hint }: CopyableProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [tried, setTried] = useState<{ text: string; isCopied: boolean }>();
  const isCopied = tried?.text === text ? tried.isCopied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setTried({ text, isCopied: true });
    } catch {
      // A page that is served without TLS has no clipboard API.
      input.current!.select();
      setTried({ text, isCopied: document.execCommand('copy') });
    }
  }

  return (
    <div className={styles.copyable}>
      <Field label={label}>
        <Input ref={input} mono readOnly value={text} onFocus={({ target }) => target.select()} />
      </Field>
      <Button variant={isMain ? 'primary' : 'secondary'} icon={isCopied ? Check : icon} disabled={!text} onClick={copy}>
        {action}
      </Button>
      <p role="status" className={styles.hint}>
        {isCopied && <b>Copied. </b>}
        {isCopied === false ? 'The browser refused to copy it. It is selected, so copy it with the keyboard.' : hint}
      </p>
    </div>
  );
}

interface SecretsProps {
  secrets: Secret[];
  blanks: boolean;
  onChange(blanks: boolean): void;
}

function Secrets({ secrets, blanks, onChange }: SecretsProps): ReactNode {
  const isOne = secrets.length === 1;
  return (
    <Callout tone={blanks ? 'ok' : 'warn'} icon={KeyRound}>
      <p>
        <b>{isOne ? '1 value looks like a password.' : `${secrets.length} values look like passwords.`}</b>{' '}
        {blanks
          ? `${isOne ? 'It is' : 'They are'} left out.`
          : `Anyone with the link can read ${isOne ? 'it' : 'them'}.`}
      </p>
      <ul className={styles.secrets}>
        {secrets.slice(0, MOST_LISTED).map(({ name, place }, at) => (
          <li key={at}>
            <code>{name}</code> in {place}
          </li>
        ))}
        {secrets.length > MOST_LISTED && <li>and {secrets.length - MOST_LISTED} more</li>}
      </ul>
      <Switch label="Blank passwords" hint="Your own files keep them." checked={blanks} onChange={onChange} />
    </Callout>
  );
}
