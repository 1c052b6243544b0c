import { Circle, CircleCheck, Eye, Flag, Lightbulb, RotateCcw } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useRun, useWorkspace } from '../state/index.ts';
import { Badge, Button, Sentence } from '../ui/index.ts';
import { AuthorNotes } from './AuthorNotes.tsx';
import styles from './cards.module.css';
import type { CourseLesson } from './course.ts';
import type { Challenge } from './format/lesson.ts';
import { challengeFor } from './format/marks.ts';
import { patchesFor, type Patch, type Solution } from './format/solution.ts';
import { styleOf } from './format/style.ts';
import { isSolved, judge } from './format/verdict.ts';
import { noteProgress } from './progress.ts';
import { Prose } from './Prose.tsx';
import { applySolution, reset } from './replace-files.ts';

interface ChallengeProps {
  challenge: Challenge;
  progressKey: string;
  entry: CourseLesson | undefined;
}

export function ChallengeCard({ challenge, progressKey, entry }: ChallengeProps): ReactNode {
  const { task, hint, solution } = challenge;
  const index = useRun((run) => run.index);
  const problems = useRun((run) => run.problems);
  const files = useWorkspace((workspace) => workspace.files);
  const verdicts = useMemo(
    () => judge(challengeFor(challenge, files), { index, problems }),
    [challenge, files, index, problems],
  );
  const isEditing = useWorkspace(({ hidesLesson }) => !hidesLesson);
  const hasRun = index.events.length > 0;
  const isDone = hasRun && isSolved(verdicts);
  const firstUnmet = verdicts.find(({ shortfall }) => shortfall);
  const [shown, setShown] = useState<'hint' | 'solution'>();
  const toggle = (part: typeof shown): void => setShown(shown === part ? undefined : part);

  useEffect(() => {
    if (isDone && !isEditing) noteProgress(progressKey, { solved: true });
  }, [isDone, isEditing, progressKey]);

  return (
    <section aria-label="Challenge" className={styles.card} data-tone={isDone ? 'ok' : 'accent'}>
      <div className={styles.top}>
        <h3 className={styles.heading}>
          <Flag aria-hidden /> Challenge
        </h3>
        <span role="status">
          <Badge tone={isDone ? 'ok' : 'neutral'} icon={isDone ? CircleCheck : undefined}>
            {isDone ? 'Solved' : 'Not yet'}
          </Badge>
        </span>
      </div>
      <Prose text={task} />
      <ul className={styles.list}>
        {verdicts.map((goal, at) => (
          <li key={at} className={styles.goal} data-met={!goal.shortfall}>
            {goal.shortfall ? <Circle role="img" aria-label="Not met" /> : <CircleCheck role="img" aria-label="Met" />}
            <div>
              <Sentence text={goal.text} />
              {hasRun && goal === firstUnmet && (
                <p className={styles.note}>
                  <Sentence text={goal.shortfall!} />
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
      <div className={styles.actions}>
        {hint && (
          <Button size="sm" icon={Lightbulb} aria-pressed={shown === 'hint'} onClick={() => toggle('hint')}>
            Hint
          </Button>
        )}
        {solution && (
          <Button size="sm" icon={Eye} aria-pressed={shown === 'solution'} onClick={() => toggle('solution')}>
            Solution
          </Button>
        )}
        {!isEditing && (
          <Button size="sm" icon={RotateCcw} onClick={() => reset(entry)}>
            Reset
          </Button>
        )}
      </div>
      {isEditing && <AuthorNotes solution={solution} isDone={isDone} />}
      {shown && (
        <Opened key={shown}>
          {shown === 'hint' && hint && <Prose text={hint} />}
          {shown === 'solution' && solution && <SolutionView solution={solution} entry={entry} />}
        </Opened>
      )}
    </section>
  );
}

/** It opens below the buttons, which are often at the bottom of the pane. */
function Opened({ children }: { children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current!.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div ref={element} className={styles.opened}>
      {children}
    </div>
  );
}

function SolutionView({ solution, entry }: { solution: Solution; entry: CourseLesson | undefined }): ReactNode {
  // An author's files are the student's start, and must stay unsolved.
  const mayApply = useWorkspace(({ hidesLesson }) => hidesLesson);
  const patches = patchesFor(
    solution,
    useWorkspace(({ files }) => styleOf(files)),
  );

  return (
    <>
      {patches.map((patch) => (
        <Diff key={patch.line} patch={patch} />
      ))}
      <Prose text={solution.text} />
      {patches.length > 0 && mayApply && (
        <Button size="sm" variant="primary" onClick={() => applySolution(solution, entry)}>
          Apply the solution
        </Button>
      )}
    </>
  );
}

function Diff({ patch: { path, hunks } }: { patch: Patch }): ReactNode {
  return (
    <figure className={styles.diff}>
      <figcaption>{path}</figcaption>
      {hunks.map((hunk, place) => (
        <pre key={place}>
          {hunk.map((line, at) => (
            <span key={at} data-tone={{ '+': 'ok', '-': 'error' }[line[0]]}>
              {line}
            </span>
          ))}
        </pre>
      ))}
    </figure>
  );
}
