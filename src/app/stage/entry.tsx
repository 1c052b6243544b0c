// All of filling and presenting that is loaded with the page.
import { Minimize2, Presentation } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { ErrorBoundary, IconButton, lazyItems, Menu } from '../../ui/index.ts';
import { useStageKeys } from './keys.ts';
import styles from './stage.module.css';
import { showAllPanes, useStage } from './state.ts';

const Items = lazyItems(() => import('./StageItems.tsx'));
const Presenting = lazy(() => import('./Presenting.tsx'));

export function StageMenu(): ReactNode {
  return (
    <Menu align="end" trigger={<IconButton icon={Presentation} label="Present, or enlarge a pane" />}>
      <Items />
    </Menu>
  );
}

/** `children` are the panes as they are laid out for this window. */
export function Stage({ children }: { children: ReactNode }): ReactNode {
  const mode = useStage((stage) => stage.mode);
  useStageKeys();
  if (mode === 'presenting') {
    return (
      <ErrorBoundary name="The presentation">
        <Suspense>
          <Presenting />
        </Suspense>
      </ErrorBoundary>
    );
  }
  return (
    <>
      {children}
      {mode === 'filled' && (
        <IconButton
          variant="secondary"
          className={styles.restore}
          icon={Minimize2}
          label="Show all panes"
          shortcut="Esc"
          onClick={showAllPanes}
        />
      )}
    </>
  );
}
