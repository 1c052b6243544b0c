import { X } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { callsOf, callUnderWay } from '../../../core/explain/calls/index.ts';
import { SequenceDiagram } from '../../calls/SequenceDiagram.tsx';
import { useRun, useView, type Pane } from '../../state/index.ts';
import { StepControls, StepSentence } from '../../timeline/Stepper.tsx';
import { Button, IconButton, Tooltip } from '../../ui/index.ts';
import { CodePane, GraphPane, InspectorPane, TextPane, TracePane } from '../panes.tsx';
import { useSidePane } from '../slots.tsx';
import styles from './Presenting.module.css';
import { PANES, showAllPanes, togglePane, useStage } from './state.ts';

/** The sentence on top, where no head hides it, and under it the story: the graph, or during a call its diagram. */
export default function Presenting(): ReactNode {
  const side = useSidePane();
  const beside = useStage((stage) => stage.beside);
  const index = useRun((run) => run.index);
  const calls = useMemo(() => callsOf(index), [index]);
  const underWay = useView(({ step }) => callUnderWay(index, calls, step));
  const showsCalls = useView(({ bottomTab }) => bottomTab === 'calls') && beside === 'trace';
  const call = showsCalls ? undefined : underWay;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current!.focus(), []);

  const seconds: Record<Pane, ReactNode> = {
    code: <CodePane />,
    graph: null,
    inspector: <InspectorPane />,
    trace: <TracePane />,
    side: side && <TextPane {...side} />,
  };
  return (
    <div ref={frame} role="group" aria-label="Presentation" tabIndex={-1} className={styles.presenting}>
      <h1 className="visually-hidden">Presentation</h1>
      <StepSentence isLarge />
      <div className={styles.panes}>
        {beside && seconds[beside]}
        {(!call || beside === 'graph') && <GraphPane />}
        {call && (
          <section aria-label="Call" className={styles.call}>
            <SequenceDiagram key={call.id} index={index} call={call} />
          </section>
        )}
      </div>
      <div className={styles.bar}>
        <StepControls />
        <div role="group" aria-label="Second pane" className={styles.choices}>
          {PANES.filter(([pane]) => pane !== 'side' || side).map(([pane, label], at) => (
            <Tooltip
              key={pane}
              label={pane === 'graph' ? 'Keep the graph beside a call' : 'Show it too'}
              shortcut={String(at + 1)}
            >
              <Button variant="ghost" size="sm" aria-pressed={pane === beside} onClick={() => togglePane(pane)}>
                {label}
              </Button>
            </Tooltip>
          ))}
          <IconButton icon={X} label="Stop presenting" shortcut="Esc" onClick={showAllPanes} />
        </div>
      </div>
    </div>
  );
}
