import { Circle, CircleCheck, CircleDot, Plus, SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { chosenLanguage } from '../example/language.ts';
import { withOpener } from '../open/gestures.ts';
import { useWorkspace } from '../state/index.ts';
import { LESSON, openingOf } from '../templates/catalogue.ts';
import { Button, Empty, Input, toast, useIsPhone } from '../ui/index.ts';
import { CHAPTERS } from './chapters.ts';
import { COURSE, search, type CourseLesson } from './course.ts';
import styles from './Gallery.module.css';
import { linkToLesson, openLesson, useGallery } from './open.ts';
import { replaceProgress, useProgress } from './progress.ts';

export default function Gallery(): ReactNode {
  const [query, setQuery] = useState('');
  const isPhone = useIsPhone();
  const progress = useProgress(({ lessons }) => lessons);
  const found = search(query);
  const solvedOf = (entries: CourseLesson[]): string =>
    `${entries.filter(({ id }) => progress[id]?.solved).length} of ${entries.length} solved`;
  const hasBegun = COURSE.some(({ id }) => progress[id]);
  const next = COURSE.find(({ id }) => !progress[id]?.solved);

  function forget(): void {
    replaceProgress({});
    toast('Your progress is forgotten.', { action: { label: 'Undo', run: () => replaceProgress(progress) } });
  }

  return (
    <div className={styles.gallery}>
      <div className={styles.top}>
        <Input
          type="search"
          autoFocus={!isPhone}
          aria-label="Search the lessons"
          placeholder="Search: proxy, @Lazy, rollback…"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Button icon={Plus} aria-label={LESSON.title} onClick={writeOne}>
          {!isPhone && LESSON.title}
        </Button>
        {next && (
          <Button variant="primary" onClick={() => openLesson(next.id)}>
            {hasBegun ? 'Continue' : 'Start'}
          </Button>
        )}
      </div>
      {CHAPTERS.filter(({ title }) => found.some(({ chapter }) => chapter === title)).map(({ title }) => (
        <section key={title} aria-label={title}>
          <div className={styles.chapter}>
            <h3>{title}</h3>
            <span>{solvedOf(COURSE.filter(({ chapter }) => chapter === title))}</span>
          </div>
          <ul className={styles.cards}>
            {found
              .filter(({ chapter }) => chapter === title)
              .map((entry) => (
                <Card key={entry.id} entry={entry} />
              ))}
          </ul>
        </section>
      ))}
      {found.length === 0 && <Empty icon={SearchX} title="No lesson has those words" />}
      <div className={styles.bottom}>
        <span role="status">
          {query.trim() ? `${found.length} found.` : `${solvedOf(COURSE)}. Progress is kept in this browser.`}
        </span>
        {hasBegun && (
          <Button size="sm" variant="ghost" onClick={forget}>
            Forget my progress
          </Button>
        )}
      </div>
    </div>
  );
}

function writeOne(): void {
  useGallery.setState(false);
  withOpener(({ replaceWorkspace }) => replaceWorkspace(openingOf(LESSON, chosenLanguage() ?? 'java')));
}

function Card({ entry: { id, lesson } }: { entry: CourseLesson }): ReactNode {
  const progress = useProgress(({ lessons }) => lessons[id]);
  const isOpen = useWorkspace(({ origin }) => origin.kind === 'lesson' && origin.id === id);
  const Icon = progress?.solved ? CircleCheck : progress ? CircleDot : Circle;
  const state = progress && (progress.solved ? 'solved' : 'begun');
  return (
    <li>
      <a {...linkToLesson(id)} className={styles.card} data-state={state} aria-current={isOpen ? 'page' : undefined}>
        <Icon aria-hidden />
        <span>
          <strong>{lesson.title}</strong>
          {state && <span className="visually-hidden"> ({state}) </span>}
          <span className={styles.summary}>{lesson.summary}</span>
        </span>
      </a>
    </li>
  );
}
