import { Code, ListTree, ScanSearch, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { showPane, useView, type Pane } from '../state/index.ts';
import { Tabs, type Tab } from '../ui/index.ts';
import { CodePane, GraphPane, InspectorPane, StepperBar, TextPane, TracePane } from './panes.tsx';
import styles from './PhonePanes.module.css';
import { useSidePane } from './slots.tsx';

const PANES: Tab<Pane>[] = [
  { id: 'code', label: 'Code', icon: Code, content: <CodePane /> },
  { id: 'graph', label: 'Graph', icon: Workflow, content: <GraphPane /> },
  { id: 'inspector', label: 'Inspector', icon: ScanSearch, content: <InspectorPane /> },
  { id: 'trace', label: 'Trace', icon: ListTree, content: <TracePane /> },
];

export function PhonePanes(): ReactNode {
  const side = useSidePane();
  const pane = useView((view) => (view.pane === 'side' && !side ? 'graph' : view.pane));
  const tabs: Tab<Pane>[] = side ? [{ ...side, id: 'side', content: <TextPane {...side} /> }, ...PANES] : PANES;
  return (
    <div className={styles.phone}>
      <Tabs label="Panes" className={styles.tabs} tabs={tabs} value={pane} onChange={showPane} />
      <StepperBar />
    </div>
  );
}
