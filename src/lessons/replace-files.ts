// Reset and the solution. Both replace what the reader typed, so both can be undone.
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { reveal, setFiles, useView, useWorkspace } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import type { CourseLesson } from './course.ts';
import { filesAtStart } from './current.ts';
import { LessonFault } from './format/fault.ts';
import { filesInStyle } from './format/folder.ts';
import { solved, type Solution } from './format/solution.ts';
import { LESSON_FILE, styleOf } from './format/style.ts';

export function reset(entry: CourseLesson | undefined): void {
  replaceFiles(startOf(entry), 'The files are as they were at the start.');
}

export function applySolution(solution: Solution, entry: CourseLesson | undefined): void {
  try {
    const start = startOf(entry);
    const end = solved(start, solution);
    replaceFiles(end, 'The solution is in the files.');
    showFirstChange(start, end);
  } catch (error) {
    if (!(error instanceof LessonFault)) throw error;
    toast(`${LESSON_FILE}:${error.line}: ${error.message}`, { tone: 'error', sticky: true });
  }
}

/** lesson.md itself stays as it is, since a teacher may have rewritten it. */
function startOf(entry: CourseLesson | undefined): WorkspaceFile[] {
  const isText = ({ path }: WorkspaceFile): boolean => path === LESSON_FILE;
  const start = entry ? filesInStyle(entry.folder, styleOf(filesAtStart())) : filesAtStart();
  return [...start.filter((file) => !isText(file)), ...useWorkspace.getState().files.filter(isText)];
}

function replaceFiles(files: WorkspaceFile[], message: string): void {
  const before = useWorkspace.getState().files;
  setFiles(files);
  const dismiss = toast(message, { action: { label: 'Undo', run: () => setFiles(before) } });
  const stop = useWorkspace.subscribe((now, earlier) => {
    if (now.opened === earlier.opened) return;
    dismiss();
    stop();
  });
}

function showFirstChange(start: WorkspaceFile[], end: WorkspaceFile[]): void {
  const changed = end.findIndex(({ text }, at) => text !== start[at]?.text);
  if (changed < 0) return;
  const [old, lines] = [start[changed]?.text ?? '', end[changed].text].map((text) => text.split('\n'));
  const line =
    Math.max(
      0,
      lines.findIndex((text, at) => text !== old[at]),
    ) + 1;
  const { pane } = useView.getState();
  reveal({ file: end[changed].path, line, column: 1, endLine: line, endColumn: lines[line - 1].length + 1 });
  // A phone stays on the lesson, where the goals are ticked off.
  useView.setState({ pane });
}
