import { ReactFlowProvider } from '@xyflow/react';
import '@xyflow/react/base.css';
import { Boxes, TriangleAlert } from 'lucide-react';
import { Suspense, useCallback, useRef, type ReactNode } from 'react';
import { AnswerView } from '../questions/entry.tsx';
import { closeAnswer, useAsked } from '../questions/state.ts';
import { useRun } from '../state/index.ts';
import { Empty } from '../ui/index.ts';
import { firstSight, fitted, useCamera } from './camera.ts';
import { Canvas } from './Canvas.tsx';
import { useDrawing, useLayOut } from './drawing.ts';
import styles from './Graph.module.css';
import { Notes } from './Notes.tsx';
import { Toolbar } from './Toolbar.tsx';

export function Graph(): ReactNode {
  return (
    <ReactFlowProvider>
      <Board />
    </ReactFlowProvider>
  );
}

function Board(): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const { drawing, isBusy, error } = useDrawing();
  const isAnswering = useAsked(({ length }) => length > 0);
  const isDrawn = drawing !== null && drawing.layout.boxes.length > 0 && error === null;
  const camera = useCamera(isDrawn ? drawing : null);
  const size = useCallback(
    () => ({ width: stage.current?.clientWidth || 600, height: stage.current?.clientHeight || 400 }),
    [],
  );
  useLayOut(useCallback(() => size().width / Math.max(size().height - 40, 100), [size]));
  return (
    <div
      className={styles.board}
      onKeyDown={({ key, defaultPrevented }) => isAnswering && key === 'Escape' && !defaultPrevented && closeAnswer()}
    >
      <Toolbar camera={camera} isAnswering={isAnswering} />
      <div className={styles.below}>
        <div ref={stage} className={styles.stage} aria-busy={isBusy} inert={isAnswering}>
          {isDrawn ? (
            <Canvas drawing={drawing} camera={camera} firstViewport={fitted(firstSight(drawing, size()), size())} />
          ) : (
            <Blank error={error} isLaidOut={drawing !== null} />
          )}
          {drawing && <Notes drawing={drawing} />}
        </div>
        <Suspense>{isAnswering && <AnswerView />}</Suspense>
      </div>
    </div>
  );
}

function Blank({ error, isLaidOut }: { error: string | null; isLaidOut: boolean }): ReactNode {
  const status = useRun((run) => run.status);
  const onlyPrints = useRun(({ index }) => index.ofType('context').length === 0 && index.ofType('output').length > 0);
  if (error !== null) {
    return (
      <Empty icon={TriangleAlert} title="The graph could not be laid out">
        {error}
      </Empty>
    );
  }
  if (status === 'waiting') {
    return (
      <Empty icon={Boxes} title="Predict first">
        Nothing has run yet. Answer the lesson’s question, or skip it, and the beans appear here.
      </Empty>
    );
  }
  if (status === 'booting' || (status === 'ready' && !isLaidOut))
    return <Empty icon={Boxes} title={status === 'booting' ? 'Booting…' : 'Laying out the graph…'} />;
  if (status === 'cancelled') return <Empty icon={Boxes} title="Nothing has been read" />;
  if (onlyPrints) {
    return (
      <Empty icon={Boxes} title="This program created no container">
        So it has no beans to draw. What it printed is in the Console.
      </Empty>
    );
  }
  return (
    <Empty icon={Boxes} title="No beans yet">
      {status === 'ready'
        ? 'Add a <bean> to an XML file, or mark a class @Component.'
        : 'They appear once the files have been read.'}
    </Empty>
  );
}
