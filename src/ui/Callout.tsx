import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './Badge.tsx';
import styles from './Callout.module.css';

export function Callout({
  tone,
  icon: Icon,
  children,
}: {
  tone: Tone;
  icon: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <div role="note" className={styles.callout} data-tone={tone}>
      <Icon aria-hidden />
      <div className={styles.content}>{children}</div>
    </div>
  );
}
