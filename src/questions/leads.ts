// What a click on a match, a row or a box does.
import type { Lead } from '../../core/explain/questions/index.ts';
import { useDrawing } from '../graph/drawing.ts';
import { focusOn } from '../graph/options.ts';
import { revealQuietly, select } from '../state/index.ts';
import { askQuestion, closeAnswer } from './state.ts';

/** Leaves what is on the screen, for another answer or for a bean in the graph. */
export function choose({ bean, question }: Lead): void {
  if (question) return askQuestion(question);
  if (!bean) return;
  closeAnswer();
  select({ kind: 'bean', key: bean });
  // In a closed group it could not be seen.
  const boxes = useDrawing.getState().drawing?.layout.boxes ?? [];
  if (boxes.some(({ kind, beans }) => kind === 'group' && beans.includes(bean))) focusOn(bean);
}

/** Shows it in the inspector and the editor, and the answer stays. */
export function point({ bean, source }: Lead): void {
  if (bean) select({ kind: 'bean', key: bean });
  if (source) revealQuietly(source);
}
