import { ArrowRight, ChevronLeft, ChevronRight, FileWarning, Pencil } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { useRun, useWorkspace } from '../state/index.ts';
import { Button, Empty, IconButton, Sentence } from '../ui/index.ts';
import { AuthorBar } from './AuthorBar.tsx';
import { editLesson, isPreview } from './authoring.ts';
import { ChallengeCard } from './ChallengeCard.tsx';
import { COURSE, courseLesson, type CourseLesson } from './course.ts';
import { lessonText, progressKey } from './current.ts';
import { LessonFault } from './format/fault.ts';
import { readLesson, type Lesson } from './format/lesson.ts';
import { textFor } from './format/marks.ts';
import { LESSON_FILE, styleOf, type Style } from './format/style.ts';
import styles from './LessonPane.module.css';
import { openLesson } from './open.ts';
import { PredictionCard } from './PredictionCard.tsx';
import { preferStyle } from './progress.ts';
import { Prose } from './Prose.tsx';

const STYLE_NAMES: Record<Style, string> = { java: 'Java', xml: 'XML', ts: 'TypeScript' };

/** A phone takes the pane away while another is shown, and the reader must find the place again. */
let lastScroll = { opened: 0, top: 0 };

export default function LessonPane(): ReactNode {
  const text = useWorkspace(({ files }) => lessonText(files)) ?? '';
  const opened = useWorkspace((workspace) => workspace.opened);
  const lesson = useMemo(() => readLesson(text), [text]);
  const isFaulty = lesson instanceof LessonFault;
  return (
    <div className={styles.pane}>
      <AuthorBar lesson={isFaulty ? undefined : lesson} />
      {isFaulty ? <Fault fault={lesson} /> : <Page key={opened} lesson={lesson} />}
    </div>
  );
}

function Page({ lesson }: { lesson: Lesson }): ReactNode {
  const origin = useWorkspace((workspace) => workspace.origin);
  const opened = useWorkspace((workspace) => workspace.opened);
  const isWaiting = useRun(({ status }) => status === 'waiting');
  const isEditing = useWorkspace(({ hidesLesson }) => !hidesLesson);
  const scroller = useRef<HTMLElement>(null);
  useEffect(() => {
    if (lastScroll.opened === opened) scroller.current!.scrollTop = lastScroll.top;
  }, [opened]);

  const entry = origin.kind === 'lesson' ? courseLesson(origin.id) : undefined;
  const next = entry && COURSE[COURSE.indexOf(entry) + 1];
  const key = progressKey(origin, lesson);
  return (
    <>
      {entry && <CourseBar entry={entry} />}
      <article
        ref={scroller}
        tabIndex={0}
        className={styles.page}
        onScroll={({ currentTarget }) => (lastScroll = { opened, top: currentTarget.scrollTop })}
      >
        <h2 className={styles.title}>{lesson.title}</h2>
        <Prose text={lesson.introduction} />
        {lesson.prediction && (
          <PredictionCard
            prediction={lesson.prediction}
            tab={lesson.tab}
            progressKey={key}
            isChecked={!entry || isEditing}
          />
        )}
        {!isWaiting && (
          <>
            <Prose text={lesson.explanation} />
            {lesson.challenge && <ChallengeCard challenge={lesson.challenge} progressKey={key} entry={entry} />}
            {lesson.java && <ClosingNote text={lesson.java} />}
            {next && (
              <Button className={styles.next} onClick={() => openLesson(next.id)}>
                Next: {next.lesson.title} <ArrowRight aria-hidden />
              </Button>
            )}
          </>
        )}
        {!isEditing && !isPreview(origin) && (
          <Button size="sm" variant="ghost" icon={Pencil} className={styles.edit} onClick={() => editLesson()}>
            Edit this lesson (shows the answers)
          </Button>
        )}
      </article>
    </>
  );
}

/** One who reads the lesson in Java needs no telling that the note is about Java. */
function ClosingNote({ text }: { text: string }): ReactNode {
  const isJava = useWorkspace(({ files }) => styleOf(files) === 'java');
  const isEmpty = useWorkspace(({ files }) => textFor(text, files) === '');
  return !isEmpty && <Prose text={`## ${isJava ? 'In practice' : 'In Java'}\n\n${text}`} />;
}

function CourseBar({ entry }: { entry: CourseLesson }): ReactNode {
  const style = useWorkspace(({ files }) => styleOf(files));
  const chapter = COURSE.filter((other) => other.chapter === entry.chapter);
  const [previous, next] = [-1, 1].map((step): CourseLesson | undefined => COURSE[COURSE.indexOf(entry) + step]);

  function switchTo(chosen: Style): void {
    preferStyle(chosen);
    if (chosen !== style) void openLesson(entry.id, chosen);
  }

  return (
    <nav aria-label="Course" className={styles.bar}>
      <IconButton
        size="sm"
        icon={ChevronLeft}
        label="Previous lesson"
        disabled={!previous}
        onClick={() => openLesson(previous!.id)}
      />
      <span className={styles.place}>
        {entry.chapter} {chapter.indexOf(entry) + 1} of {chapter.length}
      </span>
      <IconButton
        size="sm"
        icon={ChevronRight}
        label="Next lesson"
        disabled={!next}
        onClick={() => openLesson(next!.id)}
      />
      {entry.styles.length > 1 && (
        <div role="group" aria-label="Style" className={styles.styles}>
          {entry.styles.map((each) => (
            <Button key={each} size="sm" variant="ghost" aria-pressed={each === style} onClick={() => switchTo(each)}>
              {STYLE_NAMES[each]}
            </Button>
          ))}
        </div>
      )}
    </nav>
  );
}

function Fault({ fault: { line, message } }: { fault: LessonFault }): ReactNode {
  return (
    <Empty icon={FileWarning} title="This lesson cannot be read">
      <p role="alert" className={styles.fault}>
        <Sentence text={message} />
      </p>
      <Button size="sm" onClick={() => editLesson(line)}>
        {LESSON_FILE}:{line}
      </Button>
    </Empty>
  );
}
