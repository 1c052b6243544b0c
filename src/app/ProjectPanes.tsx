import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { storage, useRun, useView, useWorkspace, type BottomTab } from '../state/index.ts';
import styles from './DesktopPanes.module.css';
import { CodePane, GraphPane, InspectorPane, StepperBar, TracePane } from './panes.tsx';

const CLIPPED = { overflow: 'hidden' };
const SAVED = { storage, onlySaveAfterUserInteractions: true };
const STEPPED: BottomTab[] = ['lifecycle', 'calls', 'console'];
/** The percent of the height that the trace grows to by itself. It never shrinks. */
const SHARES = { comparing: 58, stepped: 42, listed: 28 };

/** For a real project: the graph and the problems get the room, and the code and the inspector share a column. */
export function ProjectPanes(): ReactNode {
  const tab = useView((view) => view.bottomTab);
  const isStepped = STEPPED.includes(tab);
  const columns = useDefaultLayout({ id: 'project', ...SAVED });
  const left = useDefaultLayout({ id: 'project-left', ...SAVED });
  const right = useDefaultLayout({ id: 'project-right', ...SAVED });
  const bottom = usePanelRef();
  const isEmpty = useRun(({ problems }) => problems.length === 0) && tab === 'problems';
  const isComparing = useWorkspace(({ pinned }) => pinned !== undefined) && tab === 'compare';
  const share = isEmpty ? 0 : SHARES[isComparing ? 'comparing' : isStepped ? 'stepped' : 'listed'];

  useEffect(() => {
    // The panel has no size until its group has been laid out.
    const frame = requestAnimationFrame(() => {
      if (bottom.current && bottom.current.getSize().asPercentage < share) bottom.current.resize(`${share}%`);
    });
    return () => cancelAnimationFrame(frame);
  }, [share, bottom]);

  return (
    <Group {...columns}>
      <Panel id="wiring" minSize="30%" style={CLIPPED}>
        <Group orientation="vertical" {...left}>
          <Panel id="graph" minSize={120} style={CLIPPED}>
            <GraphPane />
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the trace" />
          <Panel id="bottom" panelRef={bottom} defaultSize={130} minSize={90} className={styles.bottom} style={CLIPPED}>
            {isStepped && <StepperBar />}
            <div className={styles.below}>
              <TracePane />
            </div>
          </Panel>
        </Group>
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the code" />
      <Panel id="details" defaultSize="30%" minSize={240} collapsible style={CLIPPED}>
        <Group orientation="vertical" {...right}>
          <Panel id="code" minSize={120} collapsible style={CLIPPED}>
            <CodePane />
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the inspector" />
          <Panel id="inspector" defaultSize="50%" minSize={120} collapsible style={CLIPPED}>
            <InspectorPane />
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}
