import { useMemo, type ReactNode } from 'react';
import { useWorkspace } from '../state/index.ts';
import { Sentence } from '../ui/index.ts';
import styles from './cards.module.css';
import { LessonFault } from './format/fault.ts';
import { solved, type Solution } from './format/solution.ts';
import { LESSON_FILE } from './format/style.ts';

/** What an author would otherwise learn only from a student. */
export function AuthorNotes({ solution, isDone }: { solution: Solution | undefined; isDone: boolean }): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const misfit = useMemo(() => {
    try {
      return void (solution && solved(files, solution));
    } catch (error) {
      if (!(error instanceof LessonFault)) throw error;
      return `${LESSON_FILE}:${error.line}: ${error.message}`;
    }
  }, [files, solution]);
  const warning = isDone ? 'The files meet the challenge as they are, so a student would have nothing to do.' : misfit;
  return (
    <p className={warning ? styles.warning : styles.note}>
      <Sentence
        text={warning ?? 'A student starts from the files as they are now. Try the challenge in the preview.'}
      />
    </p>
  );
}
