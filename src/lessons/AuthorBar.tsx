import { ArrowLeft, BookOpen, Eye, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { openHelp } from '../help/entry.tsx';
import { useWorkspace } from '../state/index.ts';
import { Button, IconButton } from '../ui/index.ts';
import { isPreview, leavePreview, preview, stopEditing } from './authoring.ts';
import type { Lesson } from './format/lesson.ts';
import styles from './LessonPane.module.css';

/** Over a lesson that is being written or previewed. There is no `lesson` while its text has a fault. */
export function AuthorBar({ lesson }: { lesson: Lesson | undefined }): ReactNode {
  const isEditing = useWorkspace(({ hidesLesson }) => !hidesLesson);
  const isCopy = useWorkspace(({ origin }) => isPreview(origin));
  if (!isEditing && !isCopy) return null;
  return (
    <div role="group" aria-label="Writing the lesson" className={styles.author}>
      {isCopy ? (
        <>
          <Button size="sm" icon={ArrowLeft} onClick={leavePreview}>
            Back to editing
          </Button>
          <span className={styles.place}>A student sees this.</span>
        </>
      ) : (
        <>
          <Button size="sm" variant="primary" icon={Eye} disabled={!lesson} onClick={() => preview(lesson!)}>
            Preview as a student
          </Button>
          <span>
            <IconButton
              size="sm"
              icon={BookOpen}
              label="How to write a lesson"
              onClick={() => openHelp('lessons.md')}
            />
            <IconButton size="sm" icon={EyeOff} label="Stop editing, and hide lesson.md" onClick={stopEditing} />
          </span>
        </>
      )}
    </div>
  );
}
