// Ties the editor to the other panes: it lights the step and the selection, and its cursor selects.
import type { SourceRange } from '../../../core/lang/source.ts';
import {
  select,
  showFile,
  textOf,
  useRun,
  useView,
  useWorkspace,
  type Place,
  type ViewState,
} from '../../state/index.ts';
import { beanAt } from '../bean-at.ts';
import { destinationOf, hasMoved, selectedSource, stepSource } from '../places.ts';
import styles from './highlights.module.css';
import { isUnchangedSince, modelOf } from './models.ts';
import { firstLineOf, monaco, pathOf, rangeOf } from './monaco.ts';

/** Opening or scrolling a longer file takes most of a frame, so there the editor follows the steps when they pause. */
const LONG_FILE_LINES = 1000;
const PAUSE_MS = 50;

export class Highlights {
  readonly #decorations: monaco.editor.IEditorDecorationsCollection;
  /** What `reveal` asked for, until the step or the selection moves on. */
  #revealed: Place | null;
  /** A place that was asked for while the editor was not on the screen. */
  #awaited: Place | null;
  #isSelecting = false;
  #postponed?: { file: string; timer: ReturnType<typeof setTimeout> };

  constructor(
    private readonly editor: monaco.editor.IStandaloneCodeEditor,
    start: Place | null,
  ) {
    const source = stepSource() ?? selectedSource();
    this.#awaited = start ?? (source ? { source, focus: false } : null);
    this.#revealed = start === useView.getState().revealed ? start : null;
    this.#decorations = editor.createDecorationsCollection();
    useView.subscribe((view, before) => this.#follow(view, before));
    useRun.subscribe(({ index }, before) => index !== before.index && this.#draw());
    // A file that is asked for during the pause, as a link does after its step, has the last word.
    useWorkspace.subscribe(({ openFile }) => this.#postponed && openFile !== this.#postponed.file && this.#endPause());
    editor.onDidChangeModel(() => this.#draw());
    editor.onDidChangeModelContent(() => (this.#revealed = null));
    editor.onDidChangeCursorPosition(({ position, reason, source }) => {
      if (source === 'mouse' || (source === 'keyboard' && reason === monaco.editor.CursorChangeReason.Explicit))
        this.#selectAt(position);
    });
    this.#draw();
  }

  get #path(): string | undefined {
    const model = this.editor.getModel();
    return model ? pathOf(model.uri) : undefined;
  }

  /** Goes to the place that is waiting, if there is one. */
  catchUp(): void {
    if (!this.#awaited || !this.editor.getContainerDomNode().isConnected) return;
    const { source, focus } = this.#awaited;
    this.#awaited = null;
    if (source.file !== this.#path) return;
    const range = firstLineOf(this.editor.getModel()!, source);
    // A line is read from its start, so only the cursor takes the text sideways.
    const shown = focus ? range.collapseToStart() : range.setStartPosition(range.startLineNumber, 1).collapseToStart();
    this.editor.revealRangeInCenterIfOutsideViewport(shown, monaco.editor.ScrollType.Immediate);
    if (!focus) return;
    this.editor.setPosition(range.getStartPosition());
    this.editor.focus();
  }

  #follow(view: ViewState, before: ViewState): void {
    if (!hasMoved(view, before)) return;
    this.#revealed = view.revealed === before.revealed ? null : view.revealed;
    const place = this.#isSelecting ? null : destinationOf(view, before, this.editor.hasWidgetFocus());
    if (place) {
      clearTimeout(this.#postponed?.timer);
      this.#postponed = undefined;
      const isStep = view.step !== before.step && !this.#revealed;
      if (isStep && [this.#path, place.source.file].some(isLong)) this.#goToAfterPause(place);
      else this.#goTo(place);
    }
    this.#draw();
  }

  #goToAfterPause(place: Place): void {
    const timer = setTimeout(() => {
      if (!this.editor.hasWidgetFocus()) this.#goTo(place);
      this.#endPause();
    }, PAUSE_MS);
    this.#postponed = { file: place.source.file, timer };
  }

  #endPause(): void {
    clearTimeout(this.#postponed?.timer);
    this.#postponed = undefined;
    this.#draw();
  }

  #isInSight({ line }: SourceRange): boolean {
    return this.editor.getVisibleRanges().some((range) => range.startLineNumber <= line && line <= range.endLineNumber);
  }

  #goTo(place: Place): void {
    showFile(place.source.file);
    this.#awaited = place;
    this.catchUp();
  }

  #draw(): void {
    const [model, path] = [this.editor.getModel(), this.#path];
    if (!model || path === undefined) return;
    const holds = isUnchangedSince(useRun.getState().files, path);
    const [step, selected, revealed] = [holds && stepSource(), holds && selectedSource(), this.#revealed?.source];
    const decorations: monaco.editor.IModelDeltaDecoration[] = [];
    if (selected && selected.file === path)
      decorations.push({
        range: rangeOf(selected),
        options: { isWholeLine: true, marginClassName: styles.selected },
      });
    // Any change of a mark has the editor drawn again, even if it is out of sight.
    if (step && step.file === path && (!this.#postponed || this.#isInSight(step))) {
      const options = { isWholeLine: true, className: styles.step, marginClassName: styles.step };
      decorations.push({ range: firstLineOf(model, step), options });
    }
    if (revealed?.file === path)
      decorations.push({ range: firstLineOf(model, revealed), options: { className: styles.revealed } });
    this.#decorations.set(decorations);
  }

  #selectAt({ lineNumber: line, column }: monaco.Position): void {
    const { index, files } = useRun.getState();
    const file = this.#path!;
    if (!isUnchangedSince(files, file)) return;
    const key = beanAt(index, { path: file, text: textOf(file)! }, line, column);
    const { selection } = useView.getState();
    this.#isSelecting = true;
    if (!key) select({ kind: 'line', file, line });
    else if (selection?.kind !== 'bean' || selection.key !== key) select({ kind: 'bean', key });
    this.#isSelecting = false;
  }
}

function isLong(path: string | undefined): boolean {
  return path !== undefined && (modelOf(path)?.getLineCount() ?? 0) > LONG_FILE_LINES;
}
