// Hands what the Java service knows to Monaco.
import type { Completion, Position } from '../../../core/project/service/protocol.ts';
import { hasTypeScript } from '../../../core/workspace/types.ts';
import { useRun, useWorkspace } from '../../state/index.ts';
import { definitionsFromJava, usagesFromJava } from '../java/across.ts';
import { foldsIn } from '../java/folding.ts';
import { askJava } from '../java/service.ts';
import { Project } from '../xml/project.ts';
import { showFindings } from './markers.ts';
import { locations } from './models.ts';
import { literal, monaco, pathOf, rangeOf } from './monaco.ts';

type Model = monaco.editor.ITextModel;

const { CompletionItemKind: Kind, CompletionItemInsertTextRule, FoldingRangeKind } = monaco.languages;

const KINDS: Record<Completion['kind'], monaco.languages.CompletionItemKind> = {
  variable: Kind.Variable,
  field: Kind.Field,
  constant: Kind.Constant,
  method: Kind.Method,
  class: Kind.Class,
  interface: Kind.Interface,
  enum: Kind.Enum,
  annotation: Kind.Interface,
  package: Kind.Module,
  keyword: Kind.Keyword,
  template: Kind.Snippet,
};

/** How long after the last key the file is checked. */
const PAUSE_MS = 300;
const SHOW_HINTS = { id: 'editor.action.triggerParameterHints', title: 'Show parameters' };

function placeIn(model: Model, { lineNumber, column }: monaco.Position): Position {
  return { file: pathOf(model.uri), line: lineNumber, column };
}

const project = (): Project => new Project(useWorkspace.getState().files, useRun.getState().index);

/** A question about a place is not asked once the text has changed. */
function askAt<Q extends 'completions' | 'hints' | 'hover'>(
  question: Q,
  model: Model,
  position: monaco.Position,
  token: monaco.CancellationToken,
): ReturnType<typeof askJava<Q>> {
  const text = model.getValueInRange(new monaco.Range(1, 1, position.lineNumber, position.column));
  const isWanted = (): boolean =>
    !token.isCancellationRequested && !model.isDisposed() && model.getValue().startsWith(text);
  return askJava(question, placeIn(model, position) as never, isWanted);
}

export function supportJava(editor: monaco.editor.IStandaloneCodeEditor): void {
  checkAsTyped(editor);
  monaco.languages.registerCompletionItemProvider('java', {
    triggerCharacters: ['.', '@', ':'],
    async provideCompletionItems(model, position, { triggerCharacter }, token) {
      const isLoneColon =
        triggerCharacter === ':' && model.getLineContent(position.lineNumber)[position.column - 3] !== ':';
      const found = isLoneColon ? undefined : await askAt('completions', model, position, token);
      return { suggestions: found?.items.map((item) => suggestionFor(item, rangeOf(found.range))) ?? [] };
    },
  });
  monaco.languages.registerSignatureHelpProvider('java', {
    signatureHelpTriggerCharacters: ['(', ','],
    signatureHelpRetriggerCharacters: [')'],
    async provideSignatureHelp(model, position, token) {
      const hints = await askAt('hints', model, position, token);
      if (!hints) return undefined;
      const signatures = hints.signatures.map(({ label, parameters, current }) => ({
        label,
        parameters: parameters.map((extent) => ({ label: extent })),
        activeParameter: current,
      }));
      return { value: { signatures, activeSignature: hints.likeliest, activeParameter: 0 }, dispose: () => undefined };
    },
  });
  monaco.languages.registerHoverProvider('java', {
    async provideHover(model, position, token) {
      const hover = await askAt('hover', model, position, token);
      if (!hover) return undefined;
      // It is one line, so nothing in it can end the block.
      const code = `\`\`\`java\n${hover.declaration}\n\`\`\``;
      return {
        range: rangeOf(hover.range),
        contents: [code, ...hover.paragraphs.map(literal)].map((value) => ({ value })),
      };
    },
  });
  monaco.languages.registerDefinitionProvider('java', {
    provideDefinition: async (model, position) =>
      locations(await definitionsFromJava(project(), placeIn(model, position))),
  });
  monaco.languages.registerReferenceProvider('java', {
    provideReferences: async (model, position) => locations(await usagesFromJava(project(), placeIn(model, position))),
  });
  monaco.languages.registerFoldingRangeProvider('java', {
    provideFoldingRanges: (model) =>
      foldsIn(model.getValue()).map(({ kind, ...lines }) => ({
        ...lines,
        kind: kind && FoldingRangeKind.fromValue(kind),
      })),
  });
}

function suggestionFor(
  { label, kind, rank, parameters, detail, help, snippet, edits }: Completion,
  range: monaco.Range,
): monaco.languages.CompletionItem {
  return {
    label: { label, detail: parameters, description: detail },
    kind: KINDS[kind],
    documentation: help,
    insertText: snippet ?? label,
    insertTextRules: snippet ? CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    sortText: `${rank} ${label} ${String(parameters?.length).padStart(3, '0')}`,
    range,
    command: snippet?.endsWith('($0)') ? SHOW_HINTS : undefined,
    additionalTextEdits: edits?.map((edit) => ({ range: rangeOf(edit.range), text: edit.text })),
  };
}

function checkAsTyped(editor: monaco.editor.IStandaloneCodeEditor): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  async function check(): Promise<void> {
    const model = editor.getModel();
    const { files } = useWorkspace.getState();
    if (model?.getLanguageId() !== 'java' || (useRun.getState().status === 'booting' && waitsForRun())) return;
    const isCurrent = (): boolean => useWorkspace.getState().files === files && !model.isDisposed();
    const findings = await askJava('findings', pathOf(model.uri), isCurrent);
    if (isCurrent()) showFindings(model, findings, files);
  }
  function checkAfter(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void check(), delay);
  }
  editor.onDidChangeModel(() => checkAfter(0));
  useWorkspace.subscribe(({ files }, before) => files !== before.files && checkAfter(PAUSE_MS));
  useRun.subscribe(({ status }, before) => status !== before.status && waitsForRun() && checkAfter(PAUSE_MS));
}

/** Only a run tells which classes TypeScript declares, and Java may use them. In a project, a check would slow the run. */
function waitsForRun(): boolean {
  const { files, isProject } = useWorkspace.getState();
  return isProject || hasTypeScript(files);
}
