// Ties the editor to the other panes: it lights the step and the selection, and its cursor selects.
import { sourceOf, timelineOf } from '../../../core/explain/timeline/index.ts';
import type { SourceRange } from '../../../core/lang/source.ts';
import { select, showFile, textOf, useRun, useView, type ViewState } from '../../state/index.ts';
import { beanAt, definitionSource } from '../bean-at.ts';
import styles from './highlights.module.css';
import { isUnchangedSince, modelOf } from './models.ts';
import { firstLineOf, monaco, pathOf, rangeOf } from './monaco.ts';

/** Opening or scrolling a longer file takes most of a frame, so there the editor follows the steps when they pause. */
const LONG_FILE_LINES = 1000;
const PAUSE_MS = 50;

interface Place {
  source: SourceRange;
  focus: boolean;
}

export class Highlights {
  readonly #decorations: monaco.editor.IEditorDecorationsCollection;
  /** What `reveal` asked for, until the step or the selection moves on. */
  #revealed = useView.getState().revealed;
  /** A place that was asked for while the editor was not on the screen. */
  #awaited: Place | null = this.#revealed;
  #isSelecting = false;
  #postponed?: ReturnType<typeof setTimeout>;

  constructor(private readonly editor: monaco.editor.IStandaloneCodeEditor) {
    this.#decorations = editor.createDecorationsCollection();
    useView.subscribe((view, before) => this.#follow(view, before));
    useRun.subscribe(({ index }, before) => index !== before.index && this.#draw());
    editor.onDidChangeModel(() => this.#draw());
    editor.onDidChangeModelContent(() => (this.#revealed = null));
    editor.onDidChangeCursorPosition(({ position, reason, source }) => {
      if (source === 'mouse' || (source === 'keyboard' && reason === monaco.editor.CursorChangeReason.Explicit))
        this.#selectAt(position);
    });
    const source = stepSource() ?? selectedSource();
    if (source && !this.#awaited && source.file === this.#path) this.#awaited = { source, focus: false };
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
    this.editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    if (!focus) return;
    this.editor.setPosition(range.getStartPosition());
    this.editor.focus();
  }

  #follow(view: ViewState, before: ViewState): void {
    const [isRevealed, isStepped] = [view.revealed !== before.revealed, view.step !== before.step];
    if (!isRevealed && !isStepped && view.selection === before.selection) return;
    this.#revealed = isRevealed ? view.revealed : null;
    // Steps also change by themselves, and the text must not move under someone who is typing.
    const isUsersOwn = isStepped ? this.editor.hasWidgetFocus() : this.#isSelecting;
    const mayMove = !isUsersOwn && useRun.getState().status !== 'booting';
    const source = mayMove && (isStepped ? stepSource() : selectedSource());
    const wanted = isRevealed ? view.revealed : source && { source, focus: false };
    if (wanted) {
      clearTimeout(this.#postponed);
      const isSlow = isStepped && !isRevealed && [this.#path, wanted.source.file].some(isLong);
      if (isSlow) this.#postponed = setTimeout(() => this.editor.hasWidgetFocus() || this.#goTo(wanted), PAUSE_MS);
      else this.#goTo(wanted);
    }
    this.#draw();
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
    if (step && step.file === path) {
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

/** At the end of a trace nothing is happening, so nothing is lit. */
function stepSource(): SourceRange | undefined {
  const { index } = useRun.getState();
  const { step, showInfrastructure } = useView.getState();
  if (step < 0 || step >= index.events.length - 1) return undefined;
  const current = timelineOf(index, showInfrastructure).at(step);
  return current && sourceOf(index, current.event);
}

function selectedSource(): SourceRange | undefined {
  const { index } = useRun.getState();
  const { selection } = useView.getState();
  switch (selection?.kind) {
    case 'bean':
      return definitionSource(index, selection.key);
    case 'edge':
      return selection.source ?? definitionSource(index, selection.from);
    case 'event':
      return index.events[selection.id] && sourceOf(index, index.events[selection.id]);
    case 'line':
      return { file: selection.file, line: selection.line, column: 1, endLine: selection.line, endColumn: 1 };
    default:
      return undefined;
  }
}
