import { lazy, Suspense, useEffect, useRef, type ReactNode } from 'react';
import { tidy } from '../graph/options.ts';
import { isEmbedded } from '../share/address.ts';
import { ErrorBoundary, useIsPhone, useMedia } from '../ui/index.ts';
import { DesktopPanes } from './DesktopPanes.tsx';
import { PhonePanes } from './PhonePanes.tsx';
import { Stage } from './stage/entry.tsx';
import { useStage } from './stage/state.ts';

const CompactPanes = lazy(() => import('./CompactPanes.tsx'));

/** The panes, in the arrangement that the window has room for. */
export function Layout(): ReactNode {
  const isPhone = useIsPhone();
  const holdsTwo = useMedia('(min-width: 640px)');
  const isLow = useMedia('(max-height: 560px)');
  const isCompact = holdsTwo && (isLow || isEmbedded);
  useRelayout(useStage(({ mode }) => mode === 'presenting') ? 'presenting' : isCompact ? 'compact' : 'other');
  return (
    <Stage>
      <ErrorBoundary name="The panes">
        <Suspense>{isCompact ? <CompactPanes /> : isPhone ? <PhonePanes /> : <DesktopPanes />}</Suspense>
      </ErrorBoundary>
    </Stage>
  );
}

/** A graph that was laid out for a tall pane would be too small to read in a low one. */
function useRelayout(arrangement: string): void {
  const last = useRef(arrangement);
  useEffect(() => {
    if (last.current !== arrangement) tidy();
    last.current = arrangement;
  }, [arrangement]);
}
