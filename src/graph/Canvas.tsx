import { Background, MiniMap, ReactFlow, useViewportStore, type Viewport } from '@xyflow/react';
import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { kindInWords, titleOf } from '../../core/explain/graph/index.ts';
import { markGraphDrawn, select } from '../state/index.ts';
import { ArrowLine } from './ArrowLine.tsx';
import { BeanBox } from './BeanBox.tsx';
import { isInSight, MIN_ZOOM, type Camera } from './camera.ts';
import type { Drawing } from './drawing.ts';
import { nodesOf, type CanvasNode } from './elements.ts';
import { FrameBox } from './FrameBox.tsx';
import styles from './Graph.module.css';
import { GroupBox } from './GroupBox.tsx';
import { DIRECTIONS, pressKey } from './keys.ts';
import { useGraphOptions } from './options.ts';
import { useScene } from './scene.ts';
import { isEdge } from './subject.ts';
import { Tangle, useDrawnEdges } from './Tangle.tsx';

const NODE_TYPES = { bean: BeanBox, closed: GroupBox, frame: FrameBox };
const EDGE_TYPES = { arrow: ArrowLine };

/** The layout places everything, and the selection is the app's own. */
const READ_ONLY = {
  nodesDraggable: false,
  nodesConnectable: false,
  nodesFocusable: false,
  edgesFocusable: false,
  elementsSelectable: false,
  disableKeyboardA11y: true,
  zoomOnDoubleClick: false,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
  zoomActivationKeyCode: null,
};

/** With more boxes than this, only those in sight are drawn. */
const MAX_ALL_DRAWN = 150;
const MAX_UNCROWDED = 100;

interface CanvasProps {
  drawing: Drawing;
  camera: Camera;
  firstViewport: Viewport;
}

export function Canvas({ drawing, camera, firstViewport }: CanvasProps): ReactNode {
  const nodes = useMemo(() => nodesOf(drawing), [drawing]);
  const edges = useDrawnEdges(drawing);
  const stop = useRef<HTMLDivElement>(null);
  // After a click the arrow keys still step through the timeline. They move among the beans once Tab has led here.
  const [cameByPointer, setCameByPointer] = useState(false);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== stop.current || event.ctrlKey || event.metaKey || event.altKey) return;
    if (cameByPointer && Object.hasOwn(DIRECTIONS, event.key)) return;
    if (pressKey(event.key, drawing, camera)) event.preventDefault();
  }

  return (
    <div
      ref={stop}
      role="group"
      aria-label="Beans"
      aria-description="The arrow keys go from bean to bean, E goes through a bean's edges, and Enter shows only its neighbours."
      tabIndex={0}
      data-by-pointer={cameByPointer || undefined}
      data-crowded={drawing.layout.arrows.length > MAX_UNCROWDED || undefined}
      className={styles.canvas}
      onKeyDown={onKeyDown}
      onKeyUp={({ key }) => key === 'Tab' && setCameByPointer(false)}
      onPointerDownCapture={() => setCameByPointer(true)}
      onFocus={({ target }) => target.tabIndex < 0 && stop.current?.focus({ preventScroll: true })}
      onBlur={() => useScene.setState({ groupCursor: undefined })}
    >
      <ReactFlow
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        defaultViewport={firstViewport}
        minZoom={MIN_ZOOM}
        maxZoom={2.5}
        onlyRenderVisibleElements={nodes.length > MAX_ALL_DRAWN}
        onMove={(event) => event && camera.release()}
        onInit={markGraphDrawn}
        onPaneClick={() => select(null)}
        {...READ_ONLY}
      >
        <Dots />
        <Tangle layout={drawing.layout} />
        <Overview drawing={drawing} camera={camera} />
      </ReactFlow>
      <Announcement drawing={drawing} />
    </div>
  );
}

function Dots(): ReactNode {
  const isClose = useViewportStore(({ transform }) => transform[2] > 0.4);
  return isClose && <Background gap={22} size={1.2} />;
}

function Overview({ drawing, camera }: Omit<CanvasProps, 'firstViewport'>): ReactNode {
  const wish = useGraphOptions((options) => options.minimap);
  const seesAll = useViewportStore(({ transform: [x, y, zoom], width, height }) =>
    isInSight(drawing.layout.bounds, { x, y, zoom }, { width: width || Infinity, height: height || Infinity }),
  );
  if (!(wish ?? !seesAll)) return null;
  return (
    <MiniMap<CanvasNode>
      className={styles.minimap}
      position="top-right"
      ariaLabel="Minimap"
      width={128}
      height={88}
      nodeColor={({ type }) => (type === 'frame' ? 'var(--hover)' : undefined)}
      pannable
      zoomable
      onClick={(_, point) => camera.show({ ...point, width: 1, height: 1 }, false)}
    />
  );
}

/** Says where the keys have led. */
function Announcement({ drawing: { graph, layout } }: { drawing: Drawing }): ReactNode {
  const text = useScene(({ subject, groupCursor }) => {
    if (groupCursor || !subject) return layout.boxes.find(({ id }) => id === groupCursor)?.title;
    if (!isEdge(subject)) return titleOf(subject);
    const [from, to] = [subject.from, subject.to].map((key) => graph.nodes.get(key));
    return from && to && `${titleOf(from)} to ${titleOf(to)}, ${kindInWords(subject)}`;
  });
  return (
    <p className="visually-hidden" aria-live="polite">
      {text && `Selected: ${text}`}
    </p>
  );
}
