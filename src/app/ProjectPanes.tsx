import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { storage, useView, type BottomTab } from '../state/index.ts';
import styles from './DesktopPanes.module.css';
import { CodePane, GraphPane, InspectorPane, StepperBar, TracePane } from './panes.tsx';

const CLIPPED = { overflow: 'hidden' };
const SAVED = { storage, onlySaveAfterUserInteractions: true };
const STEPPED: BottomTab[] = ['lifecycle', 'calls', 'console'];

/** For a real project: the graph and the problems get the room, and the code and the inspector share a column. */
export function ProjectPanes(): ReactNode {
  const isStepped = useView(({ bottomTab }) => STEPPED.includes(bottomTab));
  const columns = useDefaultLayout({ id: 'project', ...SAVED });
  const left = useDefaultLayout({ id: 'project-left', ...SAVED });
  const right = useDefaultLayout({ id: 'project-right', ...SAVED });
  return (
    <Group {...columns}>
      <Panel id="wiring" minSize="30%" style={CLIPPED}>
        <Group orientation="vertical" {...left}>
          <Panel id="graph" minSize={120} style={CLIPPED}>
            <GraphPane />
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the trace" />
          <Panel id="bottom" defaultSize="26%" minSize={90} className={styles.bottom} style={CLIPPED}>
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
