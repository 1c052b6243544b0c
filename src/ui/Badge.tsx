import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './Badge.module.css';
import { classes } from './classes.ts';

/** As `data-tone`, it sets `--tone` and `--tone-soft` on any element. */
export type Tone = 'neutral' | 'accent' | 'ok' | 'warn' | 'error' | 'info' | 'advice';

interface BadgeProps extends ComponentProps<'span'> {
  tone?: Tone;
  icon?: LucideIcon;
}

export function Badge({ tone = 'neutral', icon: Icon, className, children, ...rest }: BadgeProps): ReactNode {
  return (
    <span className={classes(styles.badge, className)} data-tone={tone} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}
