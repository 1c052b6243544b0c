import type { ReactNode } from 'react';
import type { Sentence } from '../../core/explain/timeline/index.ts';
import { beanKey } from '../../core/explain/trace-index.ts';
import { select } from '../state/index.ts';
import { classes, Sentence as WithCode } from '../ui/index.ts';
import styles from './Narration.module.css';

interface NarrationProps {
  sentence: Sentence;
  /** A click on a bean selects it. In a list, the click belongs to the row. */
  clickable?: boolean;
}

export function Narration({ sentence, clickable }: NarrationProps): ReactNode {
  return sentence.map((part, at) => {
    const className = classes(styles[part.kind], part.aside && styles.aside);
    if (part.kind === 'bean' && clickable) {
      const key = beanKey(part.context, part.bean);
      return (
        <button key={at} type="button" className={className} onClick={() => select({ kind: 'bean', key })}>
          {part.text}
        </button>
      );
    }
    const Tag = part.kind === 'code' ? 'code' : 'span';
    return (
      <Tag key={at} className={className}>
        {part.kind === 'words' && part.text.includes('`') ? <WithCode text={part.text} /> : part.text}
      </Tag>
    );
  });
}
