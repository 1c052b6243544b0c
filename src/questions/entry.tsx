// All of the questions that is loaded with the page.
import { MessageCircleQuestionMark } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Button, lazyItems, Menu } from '../ui/index.ts';

export const loadViews = (): Promise<typeof import('./views.ts')> => import('./views.ts');

export const AnswerView = lazy(async () => ({ default: (await loadViews()).AnswerView }));

const Items = lazyItems(async () => ({ default: (await loadViews()).QuestionItems }));

export function QuestionsMenu({ labelClass }: { labelClass: string }): ReactNode {
  return (
    <Menu
      trigger={
        <Button size="sm" variant="ghost" icon={MessageCircleQuestionMark} aria-label="Questions">
          <span className={labelClass}>Questions</span>
        </Button>
      }
    >
      <Items />
    </Menu>
  );
}
