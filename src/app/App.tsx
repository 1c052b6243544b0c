import { lazy, Suspense, useEffect, useLayoutEffect, type ReactNode } from 'react';
import { GuideBar } from '../guide/entry.tsx';
import { isEmbedded } from '../share/address.ts';
import { boot, usePreferences, useWorkspace } from '../state/index.ts';
import { Toasts, TooltipProvider } from '../ui/index.ts';
import styles from './App.module.css';
import { Header } from './Header.tsx';
import { Layout } from './Layout.tsx';
import { Welcome } from './Welcome.tsx';

const Embed = lazy(async () => ({ default: (await import('../embed/Embed.tsx')).Embed }));

export function App(): ReactNode {
  useDocument();
  return (
    <TooltipProvider delayDuration={400}>
      {isEmbedded ? (
        <Suspense>
          <Embed />
        </Suspense>
      ) : (
        <div className={styles.app}>
          <Header />
          <Welcome />
          <GuideBar />
          <main className={styles.main}>
            <Layout />
          </main>
        </div>
      )}
      <Toasts />
    </TooltipProvider>
  );
}

function useDocument(): void {
  const theme = usePreferences((preferences) => preferences.theme);
  const name = useWorkspace((workspace) => workspace.name);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  useEffect(() => void (document.title = name ? `${name} · Beanscope` : 'Beanscope'), [name]);
  useEffect(() => {
    // In the capture phase, because the editor has a use of its own for these keys.
    addEventListener('keydown', bootOnShortcut, true);
    return () => removeEventListener('keydown', bootOnShortcut, true);
  }, []);
}

function bootOnShortcut(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  void boot();
}
