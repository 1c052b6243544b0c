import { ExternalLink, RotateCcw } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Layout } from '../app/Layout.tsx';
import { currentSnapshot } from '../formats/current.ts';
import { GuideBar } from '../guide/entry.tsx';
import { addressWith } from '../share/address.ts';
import { boot, useRun, useView, useWorkspace } from '../state/index.ts';
import { Empty, IconButton, Logo } from '../ui/index.ts';
import styles from './Embed.module.css';
import { useNothingToEmbed } from './nothing.ts';

const PAUSE_BEFORE_PACKING_MS = 200;

/** The app in an iframe. It keeps nothing, so it needs no storage. */
export function Embed(): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const address = useFullAddress();
  const isEmpty = useNothingToEmbed();
  return (
    <div className={styles.embed}>
      <header className={styles.bar}>
        <Logo className={styles.logo} />
        <h1 className={styles.name}>{name || 'Beanscope'}</h1>
        <IconButton size="sm" icon={RotateCcw} label="Boot again" disabled={isEmpty} onClick={boot} />
        <a className={styles.open} href={address} target="_blank" rel="noopener">
          Open in Beanscope <ExternalLink aria-hidden />
        </a>
      </header>
      <GuideBar />
      <main className={styles.main}>
        {isEmpty ? <Empty title="Nothing to show">The address of this embed could not be opened.</Empty> : <Layout />}
      </main>
    </div>
  );
}

/** It follows what the reader does, so that edits and calls come along. */
function useFullAddress(): string {
  const [fragment, setFragment] = useState(location.hash);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function update(): Promise<void> {
      const { fragmentFor } = await import('../share/link.ts');
      if (useWorkspace.getState().opened > 0) setFragment((await fragmentFor(currentSnapshot())) ?? location.hash);
    }
    function schedule(): void {
      clearTimeout(timer);
      // Without the packer, the link leads to the workspace as it was embedded.
      timer = setTimeout(() => update().catch(() => undefined), PAUSE_BEFORE_PACKING_MS);
    }
    const stops = [useWorkspace, useRun, useView].map((store) => store.subscribe(schedule));
    return () => [...stops, () => clearTimeout(timer)].forEach((stop) => stop());
  }, []);
  return addressWith(fragment);
}
