import { MoveRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortName } from '../../core/explain/timeline/index.ts';
import styles from './BeanPath.module.css';

interface Link {
  bean: string;
  /** What the bean before it needs it for. */
  via?: string;
}

interface BeanPathProps {
  path: readonly Link[];
  onPick(at: number): void;
}

const [HEAD, TAIL] = [2, 4];

/** The beans that led to a fault, each needing the next. A long path keeps both of its ends. */
export function BeanPath({ path, onPick }: BeanPathProps): ReactNode {
  const omitted = path.length > HEAD + TAIL + 1 ? path.length - HEAD - TAIL : 0;
  return (
    <ol aria-label="Path of beans" className={styles.path}>
      {path.map(({ bean, via }, at) => {
        if (at > HEAD && at < HEAD + omitted) return null;
        const isGap = omitted > 0 && at === HEAD;
        return (
          <li key={at}>
            {at > 0 && (
              <span className={styles.via}>
                {!isGap && via !== bean && via}
                <MoveRight aria-hidden />
              </span>
            )}
            {isGap ? (
              <span className={styles.via}>{omitted.toLocaleString('en')} more</span>
            ) : (
              <button type="button" className={styles.bean} onClick={() => onPick(at)}>
                {shortName(bean)}
              </button>
            )}
          </li>
        );
      })}
    </ol>
  );
}
