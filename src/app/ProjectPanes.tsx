import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { storage, useView, useWorkspace, type BottomTab } from '../state/index.ts';
import styles from './DesktopPanes.module.css';
import { CodePane, GraphPane, InspectorPane, StepperBar, TracePane } from './panes.tsx';

const CLIPPED = { overflow: 'hidden' };
const SAVED = { storage, onlySaveAfterUserInteractions: true };
/** The share of the height, in percent, that a comparison needs. */
const FOR_COMPARING = 58;
const STEPPED: BottomTab[] = ['lifecycle', 'calls', 'console'];

/** For a real project: the graph and the problems get the room, and the code and the inspector share a column. */
export function ProjectPanes(): ReactNode {
  const isStepped = useView(({ bottomTab }) => STEPPED.includes(bottomTab));
  const columns = useDefaultLayout({ id: 'project', ...SAVED });
  const left = useDefaultLayout({ id: 'project-left', ...SAVED });
  const right = useDefaultLayout({ id: 'project-right', ...SAVED });
  const bottom = usePanelRef();
  const compares = useWorkspace(({ pinned }) => pinned !== undefined);
  const isOnCompare = useView(({ bottomTab }) => bottomTab === 'compare');
  useEffect(() => {
    if (compares && isOnCompare && bottom.current!.getSize().asPercentage < FOR_COMPARING)
      bottom.current!.resize(`${FOR_COMPARING}%`);
  }, [compares, isOnCompare, bottom]);
  return (
    <Group {...columns}>
      <Panel id="wiring" minSize="30%" style={CLIPPED}>
        <Group orientation="vertical" {...left}>
          <Panel id="graph" minSize={120} style={CLIPPED}>
            <GraphPane />
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the trace" />
          <Panel id="bottom" panelRef={bottom} defaultSize="26%" minSize={90} className={styles.bottom} style={CLIPPED}>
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
