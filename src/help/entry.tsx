// All of Help that is loaded with the page.
import { CircleQuestionMark } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { create } from 'zustand';
import { Dialog, ErrorBoundary, IconButton } from '../ui/index.ts';

const Help = lazy(() => import('./Help.tsx'));

/** The place on show, as a link between the manual's pages writes it: `problems.md#missing-bean`. */
const useHelp = create<string | null>(() => null);

export function openHelp(address: string): void {
  useHelp.setState(address, true);
}

export function HelpButton(): ReactNode {
  const address = useHelp();
  return (
    <>
      <IconButton icon={CircleQuestionMark} label="Help" onClick={() => openHelp('getting-started.md')} />
      <Dialog wide title="Help" open={address !== null} onOpenChange={() => useHelp.setState(null, true)}>
        <ErrorBoundary name="The manual">
          <Suspense fallback="Loading…">{address !== null && <Help address={address} onGo={openHelp} />}</Suspense>
        </ErrorBoundary>
      </Dialog>
    </>
  );
}
