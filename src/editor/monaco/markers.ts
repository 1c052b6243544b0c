// The run's problems as markers, and their fixes as quick fixes.
import type { Problem } from '../../../core/trace/events.ts';
import { useRun } from '../../state/index.ts';
import { isUnchangedSince, modelOf } from './models.ts';
import { firstLineOf, monaco, pathOf, rangeOf, uriOf } from './monaco.ts';

const { Error, Warning, Info } = monaco.MarkerSeverity;
const SEVERITIES = { error: Error, warning: Warning, info: Info };

export function showProblems(): void {
  const markAll = (): void => monaco.editor.getModels().forEach(mark);
  markAll();
  useRun.subscribe(({ problems }, before) => problems !== before.problems && markAll());
  monaco.editor.onDidCreateModel(mark);
  monaco.languages.registerCodeActionProvider('*', { provideCodeActions }, { providedCodeActionKinds: ['quickfix'] });
}

function problemsIn(model: monaco.editor.ITextModel): { problem: Problem; range: monaco.Range }[] {
  const path = pathOf(model.uri);
  return useRun
    .getState()
    .problems.flatMap((problem) =>
      problem.source?.file === path ? { problem, range: firstLineOf(model, problem.source) } : [],
    );
}

function mark(model: monaco.editor.ITextModel): void {
  const markers = problemsIn(model).map(({ problem: { severity, code, message, fix, related = [] }, range }) => ({
    ...range,
    code,
    severity: SEVERITIES[severity],
    message: [message, fix?.title].filter(Boolean).join('\n').replaceAll('`', ''),
    relatedInformation: related.flatMap(({ source, message }) =>
      source ? { ...rangeOf(source), resource: uriOf(source.file), message } : [],
    ),
  }));
  monaco.editor.setModelMarkers(model, 'beanscope', markers);
}

function provideCodeActions(model: monaco.editor.ITextModel, at: monaco.Range): monaco.languages.CodeActionList {
  const { checkedFiles } = useRun.getState();
  const actions = problemsIn(model).flatMap(({ problem: { fix }, range }): monaco.languages.CodeAction[] => {
    const isHere = at.startLineNumber <= range.endLineNumber && range.startLineNumber <= at.endLineNumber;
    if (!isHere || !fix?.edits?.every((edit) => isUnchangedSince(checkedFiles, edit.range.file))) return [];
    const edits = fix.edits.map(({ range, text }) => {
      const target = modelOf(range.file)!;
      return { resource: target.uri, versionId: target.getVersionId(), textEdit: { range: rangeOf(range), text } };
    });
    return [{ title: fix.title.replaceAll('`', ''), kind: 'quickfix', isPreferred: true, edit: { edits } }];
  });
  return { actions, dispose: () => undefined };
}
