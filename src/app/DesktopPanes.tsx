import { Maximize2, Minimize2 } from 'lucide-react';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { storage, useView, useWorkspace } from '../state/index.ts';
import { IconButton } from '../ui/index.ts';
import styles from './DesktopPanes.module.css';
import { CodePane, GraphPane, InspectorPane, StepperBar, TextPane, TracePane } from './panes.tsx';
import { useSidePane } from './slots.tsx';
import { togglePane, useIsFilling } from './stage/state.ts';

const ProjectPanes = lazy(async () => ({ default: (await import('./ProjectPanes.tsx')).ProjectPanes }));

/** What a pane that grows by itself leaves for the header and the graph. */
const ROOM_ABOVE = 360;
const CLIPPED = { overflow: 'hidden' };
const SAVED = { storage, onlySaveAfterUserInteractions: true };

export function DesktopPanes(): ReactNode {
  const side = useSidePane();
  const isProject = useWorkspace((workspace) => workspace.isProject);
  const layout = useDefaultLayout({ id: 'page', panelIds: side ? ['text', 'tool'] : ['tool'], ...SAVED });
  return (
    <Group {...layout}>
      {side && (
        <>
          <Panel id="text" defaultSize="28%" minSize={240} collapsible style={CLIPPED}>
            <TextPane {...side} />
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the text" />
        </>
      )}
      <Panel id="tool" minSize="40%" style={CLIPPED}>
        <Suspense>{isProject && !side ? <ProjectPanes /> : <Rows isNarrow={side !== null} />}</Suspense>
      </Panel>
    </Group>
  );
}

/** Beside a text there is no room for three columns, so the inspector moves down, next to the trace. */
function Rows({ isNarrow }: { isNarrow: boolean }): ReactNode {
  const bottom = usePanelRef();
  const wanted = useView((view) => view.wantedHeight);

  useEffect(() => {
    const pixels = Math.min(wanted?.pixels ?? 0, innerHeight - ROOM_ABOVE);
    if (wanted && bottom.current && bottom.current.getSize().inPixels < pixels) bottom.current.resize(pixels);
  }, [wanted, bottom]);

  return (
    <Group orientation="vertical" {...useDefaultLayout({ id: 'rows', ...SAVED })}>
      <Panel id="top" minSize={120} style={CLIPPED}>
        <Columns hasInspector={!isNarrow} />
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the trace" />
      <Panel id="bottom" panelRef={bottom} defaultSize="35%" minSize={90} className={styles.bottom} style={CLIPPED}>
        <StepperBar />
        <div className={styles.below}>
          <TracePane tools={<FillButton />} />
          {isNarrow && <InspectorOnDemand />}
        </div>
      </Panel>
    </Group>
  );
}

function FillButton(): ReactNode {
  const isFilling = useIsFilling('trace');
  const label = isFilling ? 'Restore this pane' : 'Fill the window with this pane';
  return (
    <IconButton
      size="sm"
      icon={isFilling ? Minimize2 : Maximize2}
      label={label}
      shortcut="4"
      onClick={() => togglePane('trace')}
    />
  );
}

export function InspectorOnDemand(): ReactNode {
  const isWanted = useView(({ selection }) => selection?.kind === 'bean' || selection?.kind === 'edge');
  const isFilling = useIsFilling('inspector');
  return (
    (isWanted || isFilling) && (
      <div className={styles.inspector}>
        <InspectorPane />
      </div>
    )
  );
}

function Columns({ hasInspector }: { hasInspector: boolean }): ReactNode {
  const id = hasInspector ? 'columns' : 'two-columns';
  return (
    <Group key={id} {...useDefaultLayout({ id, ...SAVED })}>
      <Panel id="code" defaultSize={hasInspector ? '35%' : '52%'} minSize={200} collapsible style={CLIPPED}>
        <CodePane />
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the code" />
      <Panel id="graph" minSize={240} style={CLIPPED}>
        <GraphPane />
      </Panel>
      {hasInspector && (
        <>
          <Separator className={styles.separator} aria-label="Resize the inspector" />
          <Panel id="inspector" defaultSize="21%" minSize={200} collapsible style={CLIPPED}>
            <InspectorPane />
          </Panel>
        </>
      )}
    </Group>
  );
}
