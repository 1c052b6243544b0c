import type { ReactNode } from 'react';
import { graphOf, titleOf } from '../../core/explain/graph/index.ts';
import { GENERAL_QUESTIONS, questionsAbout } from '../../core/explain/questions/index.ts';
import { useRun, useSelectedBean } from '../state/index.ts';
import { MenuItem, MenuLabel, MenuSeparator } from '../ui/index.ts';
import styles from './Matches.module.css';
import { askQuestion } from './state.ts';

export function QuestionItems(): ReactNode {
  const key = useSelectedBean();
  const node = useRun(({ index }) => key && graphOf(index).nodes.get(key));
  return (
    <>
      {[...(node ? questionsAbout(node.key, titleOf(node)) : []), ...GENERAL_QUESTIONS].map(({ title, question }) => (
        <MenuItem key={title} onSelect={() => askQuestion(question)}>
          {title}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuLabel>
        <span className={styles.advice}>
          Search for a class to see why it is not a bean, or for the names of two beans to see how one reaches the
          other.
        </span>
      </MenuLabel>
    </>
  );
}
