import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { showPane, showTab, useRun, useView, type BottomTab, type Pane } from '../state/index.ts';
import { Tabs, useMedia, type Tab } from '../ui/index.ts';
import styles from './CompactPanes.module.css';
import { InspectorOnDemand } from './DesktopPanes.tsx';
import desktop from './DesktopPanes.module.css';
import { CodePane, Frame, GraphPane, InspectorPane, StepperBar, TextPane, useTraceTabs } from './panes.tsx';
import { useSidePane } from './slots.tsx';

type TabId = Exclude<Pane, 'trace'> | BottomTab;

const CLIPPED = { overflow: 'hidden' };

/**
 * For a window with room for two panes and no more, such as a zoomed projector's or an embed. One row of tabs has
 * the trace's too. A lesson stays beside them if it can, and each tab then has one pane.
 */
export default function CompactPanes(): ReactNode {
  const side = useSidePane();
  const keepsSide = useMedia('(min-width: 821px)') && side !== null;
  const holdsThree = useMedia('(min-width: 1000px)') && side === null;
  // A prediction is made from the code.
  const first = useRun(({ status }) => (keepsSide && status === 'waiting' ? 'code' : 'graph'));
  const traceTabs = useTraceTabs();
  const pane = useView((view) => view.pane);
  const bottomTab = useView((view) => view.bottomTab);
  const panes: Tab<TabId>[] = keepsSide
    ? [
        { id: 'code', label: 'Code', content: <CodePane /> },
        { id: 'graph', label: 'Graph', content: <GraphPane /> },
        { id: 'inspector', label: 'Inspector', content: <InspectorPane /> },
      ]
    : [
        ...(side
          ? [{ id: 'side' as const, label: side.label, content: pair(<TextPane {...side} />, <GraphPane />) }]
          : []),
        { id: 'graph', label: 'Code and graph', content: pair(<CodePane />, <GraphPane />) },
        { id: 'inspector', label: 'Inspector', content: pair(<GraphPane />, <InspectorPane />, '58%') },
      ];
  const isPane = (id: string): id is Pane => panes.some((tab) => tab.id === id);
  const tabs = (
    <Tabs
      label="Panes"
      className={styles.tabs}
      tabs={[...panes, ...traceTabs]}
      value={pane === 'trace' ? bottomTab : panes.some(({ id }) => id === pane) ? pane : first}
      onChange={(id) => (isPane(id) ? showPane(id) : showTab(id))}
    />
  );
  const tool = <Frame {...(pane === 'trace' && { pane, label: 'Trace' })}>{tabs}</Frame>;
  return (
    <div className={styles.compact}>
      <div className={styles.panes}>
        {keepsSide ? pair(<TextPane {...side} />, tool, '33%') : tool}
        {holdsThree && (pane === 'graph' || pane === 'code') && <InspectorOnDemand />}
      </div>
      <StepperBar />
    </div>
  );
}

function pair(left: ReactNode, right: ReactNode, share: string = '42%'): ReactNode {
  return (
    <Group>
      <Panel defaultSize={share} minSize={160} collapsible style={CLIPPED}>
        {left}
      </Panel>
      <Separator className={desktop.separator} aria-label="Resize the panes" />
      <Panel minSize={200} style={CLIPPED}>
        {right}
      </Panel>
    </Group>
  );
}
