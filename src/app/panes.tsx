// The parts of the screen, which the desktop and the phone arrange in their own ways.
import {
  ArrowRightLeft,
  GitCompareArrows,
  KeyRound,
  ListChecks,
  ListTree,
  SquareTerminal,
  TriangleAlert,
} from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import { Console } from '../console/Console.tsx';
import { Editor } from '../editor/Editor.tsx';
import { Graph } from '../graph/Graph.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { JavaNotice } from '../java/JavaNotice.tsx';
import { Problems } from '../problems/Problems.tsx';
import { showTab, useRun, useView, type BottomTab, type Pane } from '../state/index.ts';
import { Lifecycle } from '../timeline/Lifecycle.tsx';
import { Stepper } from '../timeline/Stepper.tsx';
import { Badge, classes, ErrorBoundary, TAB_TOOLS, Tabs, type Tab } from '../ui/index.ts';
import styles from './panes.module.css';
import { RunNotice } from './RunNotice.tsx';
import type { SidePane } from './slots.tsx';
import { useIsFilling } from './stage/state.ts';
import { Suggestion } from './Suggestion.tsx';

const Calls = lazy(async () => ({ default: (await import('../calls/Calls.tsx')).Calls }));
const Properties = lazy(async () => ({ default: (await import('../properties/Properties.tsx')).Properties }));
const Conditions = lazy(async () => ({ default: (await import('../conditions/Conditions.tsx')).Conditions }));
const Compare = lazy(async () => ({ default: (await import('../compare/Compare.tsx')).Compare }));

function Guarded({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const run = useRun(({ number }) => number);
  return (
    <ErrorBoundary name={name} resetKey={run}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}

interface FrameProps {
  /** Without it, the frame only holds other panes. */
  pane?: Pane;
  label?: string;
  className?: string;
  children: ReactNode;
}

export function Frame({ pane, label, className, children }: FrameProps): ReactNode {
  const isFilling = useIsFilling(pane);
  return (
    <section
      aria-label={label}
      data-pane={pane}
      data-filling={isFilling || undefined}
      className={classes(styles.pane, className)}
    >
      {children}
    </section>
  );
}

export function TextPane({ label, content }: SidePane): ReactNode {
  return (
    <Frame pane="side" label={label} className={styles.scrolling}>
      <Guarded name="The text">{content}</Guarded>
    </Frame>
  );
}

export function CodePane(): ReactNode {
  return (
    <Frame pane="code" label="Code">
      <Guarded name="The editor">
        <Editor />
      </Guarded>
    </Frame>
  );
}

export function GraphPane(): ReactNode {
  return (
    <Frame pane="graph" label="Graph" className={styles.graph}>
      <div className={styles.canvas}>
        <Guarded name="The graph">
          <Graph />
        </Guarded>
      </div>
      <JavaNotice />
      <RunNotice />
      <Suggestion />
    </Frame>
  );
}

export function InspectorPane(): ReactNode {
  return (
    <Frame pane="inspector" label="Inspector" className={styles.scrolling}>
      <Guarded name="The inspector">
        <Inspector />
      </Guarded>
    </Frame>
  );
}

export function StepperBar(): ReactNode {
  return (
    <section data-stepper aria-label="Stepper" className={styles.stepper}>
      <Guarded name="The stepper">
        <Stepper />
      </Guarded>
    </section>
  );
}

const TRACE_TABS: Tab<BottomTab>[] = (
  [
    { id: 'lifecycle', label: 'Lifecycle', icon: ListTree, content: <Lifecycle /> },
    { id: 'calls', label: 'Calls', icon: ArrowRightLeft, content: <Calls /> },
    { id: 'console', label: 'Console', icon: SquareTerminal, content: <Console /> },
    { id: 'properties', label: 'Properties', icon: KeyRound, content: <Properties /> },
    { id: 'conditions', label: 'Conditions', icon: ListChecks, content: <Conditions /> },
    { id: 'problems', label: 'Problems', icon: TriangleAlert, badge: <ProblemCount />, content: <Problems /> },
    { id: 'compare', label: 'Compare', icon: GitCompareArrows, content: <Compare /> },
  ] satisfies Tab<BottomTab>[]
).map((tab) => ({ ...tab, content: <Guarded name="This tab">{tab.content}</Guarded> }));

/** These are offered only for a run that has something to show in them. */
const OCCASIONAL: Partial<Record<BottomTab, (index: TraceIndex) => boolean>> = {
  properties: (index) => index.ofType('property-sources').length + index.ofType('placeholder').length > 0,
  conditions: (index) =>
    index.ofType('condition').length > 0 || index.ofType('left-out').some(({ why }) => why === 'profile'),
};

export function useTraceTabs(): Tab<BottomTab>[] {
  const tab = useView((view) => view.bottomTab);
  const index = useRun((run) => run.index);
  return TRACE_TABS.filter(({ id }) => id === tab || (OCCASIONAL[id]?.(index) ?? true));
}

export function TracePane({ tools }: { tools?: ReactNode }): ReactNode {
  const tab = useView((view) => view.bottomTab);
  const row = tools && (
    <div className={styles.tools}>
      <div id={TAB_TOOLS} />
      {tools}
    </div>
  );
  return (
    <Frame pane="trace" label="Trace">
      <Tabs label="Views of the trace" tabs={useTraceTabs()} value={tab} onChange={showTab} tools={row} />
    </Frame>
  );
}

function ProblemCount(): ReactNode {
  const problems = useRun((run) => run.problems);
  const has = (wanted: string): boolean => problems.some(({ severity }) => severity === wanted);
  const tone = has('error') ? 'error' : has('warning') ? 'warn' : 'neutral';
  return problems.length > 0 && <Badge tone={tone}>{problems.length}</Badge>;
}
