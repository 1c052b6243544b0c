import { Circle, CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { boot, useRun, useView } from '../state/index.ts';
import { Button, Sentence } from '../ui/index.ts';
import styles from './cards.module.css';
import { answerOf } from './format/checks.ts';
import type { Lesson, Prediction } from './format/lesson.ts';
import { noteProgress, useProgress } from './progress.ts';
import { Prose } from './Prose.tsx';

interface PredictionProps {
  prediction: Prediction;
  tab: Lesson['tab'];
  progressKey: string;
  /** Say so when the run does not give the answer that is marked. The course has a test for that. */
  isChecked: boolean;
}

export function PredictionCard({ prediction, tab, progressKey, isChecked }: PredictionProps): ReactNode {
  const { question, choices, answer } = prediction;
  const isWaiting = useRun(({ status }) => status === 'waiting');
  const predicted = useProgress(({ lessons }) => lessons[progressKey]?.predicted);
  const card = useRef<HTMLElement>(null);

  function choose(choice: number | 'skipped'): void {
    noteProgress(progressKey, { predicted: choice });
    if (tab) useView.setState({ bottomTab: tab });
    void boot();
    // The buttons go, and the explanation appears below.
    card.current?.focus({ preventScroll: true });
    requestAnimationFrame(() => card.current?.scrollIntoView({ block: 'start', behavior: 'smooth' }));
  }

  const verdict = predicted === answer ? 'You were right.' : 'Not this time. Here is why.';
  return (
    <section
      ref={card}
      tabIndex={-1}
      aria-label="Prediction"
      className={styles.card}
      data-tone={isWaiting ? 'accent' : undefined}
    >
      <h3 className={styles.heading}>
        <CircleHelp aria-hidden /> {prediction.query ? 'Predict' : 'Question'}
      </h3>
      <Prose text={question} />
      <ul className={styles.list}>
        {choices.map(({ text }, at) => (
          <li key={at}>
            {isWaiting ? (
              <button type="button" className={styles.choice} onClick={() => choose(at)}>
                <Circle aria-hidden />
                <span>
                  <Sentence text={text} />
                </span>
              </button>
            ) : (
              <Marked text={text} isRight={at === answer} isChosen={at === predicted} />
            )}
          </li>
        ))}
      </ul>
      {isWaiting && (
        <Button size="sm" variant="ghost" className={styles.skip} onClick={() => choose('skipped')}>
          Skip, and just run it
        </Button>
      )}
      <p role="status" className={styles.verdict}>
        {!isWaiting && typeof predicted === 'number' && verdict}
      </p>
      {isChecked && <Disagreement prediction={prediction} />}
    </section>
  );
}

function Marked({ text, isRight, isChosen }: { text: string; isRight: boolean; isChosen: boolean }): ReactNode {
  const Icon = isRight ? CircleCheck : isChosen ? CircleX : Circle;
  return (
    <div className={styles.marked} data-tone={isRight ? 'ok' : isChosen ? 'error' : undefined}>
      <Icon aria-hidden />
      <span>
        <Sentence text={text} />
        <span className="visually-hidden">
          {isRight && ' (the answer)'}
          {isChosen && ' (your choice)'}
        </span>
      </span>
    </div>
  );
}

function Disagreement({ prediction: { query, choices, answer } }: { prediction: Prediction }): ReactNode {
  const { index, problems } = useRun();
  const found = query && answerOf(query, { index, problems });
  if (found === undefined || index.events.length === 0 || found === choices[answer].value) return null;
  return (
    <p className={styles.note}>
      <Sentence text={`As the files are now, the run gives \`${found}\`, not \`${choices[answer].value}\`.`} />
    </p>
  );
}
