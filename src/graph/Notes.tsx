// Says why the graph shows less, or more, than the plain beans, and how to undo that.
import { Boxes, Crosshair, Focus, PencilLine, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_UNGROUPED, titleOf, type GraphDiff } from '../../core/explain/graph/index.ts';
import { counted, listOf, plainText } from '../../core/explain/timeline/sentence.ts';
import { groupBy } from '../../core/lang/groups.ts';
import { tryPointcut } from '../inspector/pointcut-trial.ts';
import { IconButton } from '../ui/index.ts';
import type { Drawing } from './drawing.ts';
import styles from './Graph.module.css';
import { dismissMarks, focusOn, setGrouping, useGraphOptions } from './options.ts';
import { useScene } from './scene.ts';

export function Notes({ drawing }: { drawing: Drawing }): ReactNode {
  const { graph, layout } = drawing;
  const { grouping, isThinned } = drawing.diagram;
  const focus = useGraphOptions((options) => options.focus);
  const diff = useScene((scene) => scene.diff);
  const matches = useScene((scene) => scene.matches);
  const focused = focus && graph.nodes.get(focus.key);
  const changes = diff && describe(diff, drawing);
  const beanCount = layout.boxes.reduce((sum, { beans }) => sum + beans.length, 0);
  return (
    <div className={styles.notes}>
      {focused && (
        <Note icon={Focus} closeLabel="Show every bean" onClose={() => focusOn(undefined)}>
          <span>
            Around <b>{titleOf(focused)}</b>
          </span>
          <button type="button" onClick={() => focusOn(focus.key, focus.reach + 1)}>
            Widen
          </button>
        </Note>
      )}
      {grouping !== 'none' && (
        <Note icon={Boxes}>
          <span>
            Click a {grouping} to open it.{isThinned && ' Only the strongest arrows are drawn.'}
          </span>
          {layout.frames.some(({ kind }) => kind === 'group') && (
            <button type="button" onClick={() => useGraphOptions.setState({ opened: new Set() })}>
              Close all
            </button>
          )}
          {beanCount <= MAX_UNGROUPED && !focused && (
            <button type="button" onClick={() => setGrouping('none')}>
              Ungroup
            </button>
          )}
        </Note>
      )}
      {changes && (
        <Note icon={PencilLine} closeLabel="Clear the marks" onClose={dismissMarks}>
          <span title={changes}>Your edit: {changes}</span>
        </Note>
      )}
      {matches && (
        <Note icon={Crosshair} closeLabel="Clear the pointcut" onClose={() => tryPointcut('')}>
          <span>The pointcut matches {counted(matches.size, 'bean')}</span>
        </Note>
      )}
    </div>
  );
}

function describe({ nodes, removed }: GraphDiff, { graph }: Drawing): string {
  const changed = [...nodes].flatMap(([key, change]) => ({ node: graph.nodes.get(key), change: change as string }));
  const all = [...changed, ...removed.map((node) => ({ node, change: 'removed' }))];
  const shown = all.flatMap(({ node, change }) =>
    node && !node.isMachinery ? [{ title: titleOf(node), change }] : [],
  );
  return [...groupBy(shown, ({ change }) => change)]
    .map(
      ([change, beans]) =>
        `${change} ${plainText(
          listOf(
            beans.map(({ title }) => title),
            3,
          ),
        )}`,
    )
    .join('; ');
}

interface NoteProps {
  icon: LucideIcon;
  closeLabel?: string;
  onClose?(): void;
  children: ReactNode;
}

function Note({ icon: Icon, closeLabel, onClose, children }: NoteProps): ReactNode {
  return (
    <div className={styles.note}>
      <Icon aria-hidden />
      {children}
      {closeLabel && <IconButton size="sm" icon={X} label={closeLabel} onClick={onClose} />}
    </div>
  );
}
