import { ArrowLeft, Copy, ListTree, Workflow, X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { answerTo, outlineOf, type Answer } from '../../core/explain/questions/index.ts';
import { useRun } from '../state/index.ts';
import { Button, IconButton, Sentence, toast } from '../ui/index.ts';
import styles from './AnswerView.module.css';
import { MAX_DRAWN, usePictureLayout } from './picture-layout.ts';
import { PictureView } from './PictureView.tsx';
import { askPrevious, askQuestion, closeAnswer, useAsked } from './state.ts';
import { Tree } from './Tree.tsx';

export function AnswerView(): ReactNode {
  const asked = useAsked();
  const question = asked.at(-1);
  const index = useRun((run) => run.index);
  const files = useRun((run) => run.files);
  const problems = useRun((run) => run.problems);
  const answer = useMemo(
    () => question && answerTo(question, { index, files, problems }),
    [question, index, files, problems],
  );
  return answer && <Page key={JSON.stringify(question)} answer={answer} canGoBack={asked.length > 1} />;
}

function Page({ answer, canGoBack }: { answer: Answer; canGoBack: boolean }): ReactNode {
  const { title, summary, rows, picture, related = [] } = answer;
  const heading = useRef<HTMLHeadingElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [wish, setWish] = useState<'picture' | 'tree'>();
  const drawn = usePictureLayout(picture, body, wish === 'picture');
  const form = drawn === 'none' ? 'tree' : (wish ?? (drawn === 'pending' || drawn.isReadable ? 'picture' : 'tree'));
  useEffect(() => void heading.current?.focus({ preventScroll: true }), []);

  return (
    <section aria-label="Answer" className={styles.answer}>
      <header className={styles.header}>
        {canGoBack && (
          <IconButton size="sm" icon={ArrowLeft} label="Back to the previous answer" onClick={askPrevious} />
        )}
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {picture && picture.shapes.length <= MAX_DRAWN && (
          <>
            <Button
              size="sm"
              variant="ghost"
              icon={Workflow}
              aria-pressed={form === 'picture'}
              onClick={() => setWish('picture')}
            >
              Picture
            </Button>
            <Button
              size="sm"
              variant="ghost"
              icon={ListTree}
              aria-pressed={form === 'tree'}
              onClick={() => setWish('tree')}
            >
              Tree
            </Button>
          </>
        )}
        <IconButton size="sm" icon={Copy} label="Copy the answer as text" onClick={() => copy(answer)} />
        <IconButton size="sm" icon={X} label="Back to the graph" shortcut="Esc" onClick={closeAnswer} />
      </header>
      <p className={styles.summary}>
        <span>
          <Sentence text={summary} />
        </span>
        {related.map(({ label, question }) => (
          <button key={label} type="button" className={styles.related} onClick={() => askQuestion(question)}>
            {label}
          </button>
        ))}
      </p>
      <div ref={body} className={styles.body} aria-busy={form === 'picture' && drawn === 'pending'}>
        {form === 'tree' && rows.length > 0 && <Tree label={title} rows={rows} />}
        {form === 'picture' && typeof drawn === 'object' && <PictureView label={title} {...drawn} />}
      </div>
    </section>
  );
}

async function copy({ title, summary, rows }: Answer): Promise<void> {
  try {
    await navigator.clipboard.writeText([title, summary, outlineOf(rows)].join('\n\n'));
    toast('The answer is copied.');
  } catch {
    toast('The browser did not allow copying.', { tone: 'error' });
  }
}
