import { ArrowRightLeft, PanelLeft } from 'lucide-react';
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { callAt, callsOf, Catalog } from '../../core/explain/calls/index.ts';
import { growPane, useRun, useView } from '../state/index.ts';
import { Empty, IconButton, pixelsOf, TabTools, useMedia } from '../ui/index.ts';
import { CallForm } from './CallForm.tsx';
import { CallList } from './CallList.tsx';
import styles from './Calls.module.css';
import { Clock } from './Clock.tsx';
import { Prompt } from './Prompt.tsx';
import { SequenceDiagram } from './SequenceDiagram.tsx';

/** In rem: enough for the form and the latest calls. A diagram asks for more when it needs it. */
const PANE_HEIGHT = 21;

export function Calls(): ReactNode {
  const index = useRun((run) => run.index);
  const catalog = useMemo(() => new Catalog(index), [index]);
  const calls = useMemo(() => callsOf(index), [index]);
  const current = useView(({ step }) => callAt(index, calls, step));
  // In a small window a diagram needs the form's room, until the user says otherwise.
  const isCramped = useMedia('(640px <= width < 1100px), (width >= 640px) and (height <= 560px)');
  const [wish, setWish] = useState<boolean>();
  const showsForm = calls.length === 0 || (wish ?? !isCramped);
  // Before the diagram's own effect, which may ask for more.
  useLayoutEffect(() => growPane(pixelsOf(PANE_HEIGHT)), []);
  return (
    <div className={styles.calls}>
      <TabTools>
        <IconButton
          size="sm"
          icon={PanelLeft}
          label="The form and the calls so far"
          aria-pressed={showsForm}
          disabled={calls.length === 0}
          onClick={() => setWish(!showsForm)}
        />
        <Prompt catalog={catalog} />
      </TabTools>
      <div className={styles.split}>
        <div className={styles.side} hidden={!showsForm}>
          <CallForm catalog={catalog} />
          <Clock index={index} />
          {calls.length > 0 && <CallList index={index} calls={calls} current={current} />}
        </div>
        {calls.length > 0 ? (
          <SequenceDiagram key={calls[current].id} index={index} call={calls[current]} />
        ) : (
          <div className={styles.nothing}>
            <Empty icon={ArrowRightLeft} title="No calls yet">
              Pick a method and call it, or type a call. It is drawn here on its way through the proxy, each piece of
              advice and the real object.
            </Empty>
          </div>
        )}
      </div>
    </div>
  );
}
