// All of the notes and tours that is loaded with the page: the place for the bar, and the stepper's button.
import { MessageSquarePlus } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { isEmbedded } from '../share/address.ts';
import { useWorkspace } from '../state/index.ts';
import { ErrorBoundary, IconButton, toast, useIsPhone } from '../ui/index.ts';

const Bar = lazy(() => import('./GuideBar.tsx'));

export function GuideBar(): ReactNode {
  const guide = useWorkspace((workspace) => workspace.guide);
  return (
    guide && (
      <ErrorBoundary name="The note">
        <Suspense>
          <Bar guide={guide} />
        </Suspense>
      </ErrorBoundary>
    )
  );
}

/** A phone's stepper has no room for it. There, Share has the same button. */
export function NoteButton(): ReactNode {
  const onClick = (): void =>
    void import('./touring.ts').then(
      ({ noteThisStep }) => noteThisStep(),
      () => toast('That could not be downloaded. Check the connection, and reload.', { tone: 'error' }),
    );
  if (useIsPhone() || isEmbedded) return null;
  return <IconButton size="sm" icon={MessageSquarePlus} label="Pin a note to this step" onClick={onClick} />;
}
