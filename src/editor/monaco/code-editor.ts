import { SourceText } from '../../../core/lang/source-text.ts';
import { showFile, useWorkspace, type Place } from '../../state/index.ts';
import { Highlights } from './highlights.ts';
import { supportJava } from './java.ts';
import { showProblems } from './markers.ts';
import { followWorkspace, modelOf } from './models.ts';
import { monaco, pathOf, rangeOf } from './monaco.ts';
import { followTheme } from './themes.ts';
import { supportTypeScript } from './typescript.ts';
import { supportXml } from './xml.ts';

const FONT_REM = 0.84;

/** Their lines scroll, since code that wraps is hard to read. Markup and prose wrap. */
const CODE = ['java', 'typescript'];

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  // Its own layers would add to the cost of every step's frame.
  disableLayerHinting: true,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  lineHeight: 1.55,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 2,
  padding: { top: 8, bottom: 8 },
  tabSize: 2,
  // A class name stays in one piece.
  wordWrapBreakAfterCharacters: ' \t,;>',
  wrappingIndent: 'indent',
  foldingImportsByDefault: true,
  foldingHighlight: false,
  unfoldOnClickAfterEndOfLine: true,
  guides: { indentation: false },
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  scrollBeyondLastLine: false,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  renderLineHighlightOnlyWhenFocus: true,
  matchBrackets: 'near',
  occurrencesHighlight: 'off',
  links: false,
  wordBasedSuggestions: 'off',
  quickSuggestions: { other: true, strings: true, comments: false },
  unusualLineTerminators: 'off',
};

/** Monaco, showing the workspace's open file. */
export class CodeEditor {
  readonly #element = document.createElement('div');
  readonly #viewStates = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();
  readonly #editor: monaco.editor.IStandaloneCodeEditor;
  readonly #highlights: Highlights;

  constructor(start: Place | null) {
    followTheme();
    supportTypeScript();
    supportXml();
    followWorkspace();
    showProblems();
    this.#element.style.height = '100%';
    this.#editor = monaco.editor.create(this.#element, OPTIONS);
    supportJava(this.#editor);
    this.#showOpenFile();
    useWorkspace.subscribe(() => this.#showOpenFile());
    this.#highlights = new Highlights(this.#editor, start);
    this.#letKeyboardLeave();
    monaco.editor.registerEditorOpener({ openCodeEditor: (_source, uri, place) => this.#goTo(uri, place) });
    // Monaco measures a font once, and it may have done so before the font arrived.
    document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());
    addEventListener('resize', () => this.#fitFont());
  }

  /** Puts the editor on the screen. It carries on where the user was in `plain`. Returns the way to take it off. */
  attach(host: HTMLElement, plain: HTMLTextAreaElement | null): () => void {
    host.append(this.#element);
    this.#fitFont();
    this.#editor.layout();
    if (plain?.scrollTop) this.#editor.setScrollTop(plain.scrollTop);
    if (plain && plain === document.activeElement) {
      this.#editor.setSelection(
        rangeOf(new SourceText('', plain.value).range(plain.selectionStart, plain.selectionEnd)),
      );
      this.#editor.focus();
    }
    this.#highlights.catchUp();
    return () => this.#element.remove();
  }

  #fitFont(): void {
    this.#editor.updateOptions({
      fontSize: FONT_REM * parseFloat(getComputedStyle(document.documentElement).fontSize),
    });
  }

  #showOpenFile(): void {
    const { openFile } = useWorkspace.getState();
    const [shown, model] = [this.#editor.getModel(), openFile === null ? undefined : modelOf(openFile)];
    if (!model || model === shown) return;
    if (shown) this.#viewStates.set(shown, this.#editor.saveViewState());
    this.#editor.updateOptions({
      ariaLabel: `Code of ${openFile}. Escape, then Tab, leaves the editor.`,
      wordWrap: CODE.includes(model.getLanguageId()) ? 'off' : 'on',
    });
    this.#editor.setModel(model);
    this.#editor.restoreViewState(this.#viewStates.get(model) ?? null);
  }

  #goTo(uri: monaco.Uri, place: monaco.IRange | monaco.IPosition | undefined): boolean {
    if (!modelOf(pathOf(uri))) return false;
    showFile(pathOf(uri));
    const position = monaco.Range.isIRange(place) ? monaco.Range.getStartPosition(place) : place;
    if (position) {
      this.#editor.setPosition(position);
      this.#editor.revealPositionInCenterIfOutsideViewport(position);
    }
    this.#editor.focus();
    return true;
  }

  /** Tab indents, except straight after Escape or after arriving by Tab. */
  #letKeyboardLeave(): void {
    const setLeaving = (tabFocusMode: boolean): void => this.#editor.updateOptions({ tabFocusMode });
    this.#editor.onKeyDown(({ browserEvent: { key } }) => {
      if (key === 'Tab' || key === 'Escape') this.#element.dataset.byKeyboard = '';
      else if (key !== 'Shift') delete this.#element.dataset.byKeyboard;
      if (key !== 'Tab' && key !== 'Shift') setLeaving(key === 'Escape');
    });
    this.#editor.onMouseDown(() => setLeaving(false));
    this.#editor.onDidBlurEditorText(() => setLeaving(true));
    setLeaving(true);
  }
}
