// All of the lessons that is loaded with the page: the button in the header, and the place for the text.
import { GraduationCap } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import type { SidePane } from '../app/slots.tsx';
import { useWorkspace } from '../state/index.ts';
import { Button, Dialog, ErrorBoundary, useIsPhone } from '../ui/index.ts';
import { lessonText } from './current.ts';
import { useGallery } from './open.ts';

const Gallery = lazy(() => import('./Gallery.tsx'));
const LessonPane = lazy(() => import('./LessonPane.tsx'));

const PANE: SidePane = {
  label: 'Lesson',
  icon: GraduationCap,
  content: (
    <Suspense>
      <LessonPane />
    </Suspense>
  ),
};

export function useLessonPane(): SidePane | null {
  return useWorkspace(({ files }) => lessonText(files) !== undefined) ? PANE : null;
}

export function LessonsButton(): ReactNode {
  const isPhone = useIsPhone();
  const trigger = (
    <Button variant="ghost" icon={GraduationCap} aria-label="Lessons">
      {!isPhone && 'Lessons'}
    </Button>
  );
  return (
    <Dialog
      wide
      title="Lessons"
      description="One idea each: predict what Spring will do, watch it happen, and then change it."
      trigger={trigger}
      open={useGallery()}
      onOpenChange={(isOpen) => useGallery.setState(isOpen)}
    >
      <ErrorBoundary name="The list of lessons">
        <Suspense fallback="Loading…">
          <Gallery />
        </Suspense>
      </ErrorBoundary>
    </Dialog>
  );
}
