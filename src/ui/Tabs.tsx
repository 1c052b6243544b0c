import type { LucideIcon } from 'lucide-react';
import { Tabs as Radix } from 'radix-ui';
import { useEffect, useRef, type ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Tabs.module.css';

export interface Tab<T extends string> {
  id: T;
  label: string;
  icon?: LucideIcon;
  badge?: ReactNode;
  content: ReactNode;
}

interface TabsProps<T extends string> {
  /** The accessible name of the row of tabs. */
  label: string;
  tabs: Tab<T>[];
  value: T;
  onChange(id: T): void;
  className?: string;
  /** They share the row with the tabs, and get the room that those leave. */
  tools?: ReactNode;
}

/** It fills its parent. Only the chosen tab's content is mounted. */
export function Tabs<T extends string>({ label, tabs, value, onChange, className, tools }: TabsProps<T>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not `scrollIntoView`, which would scroll the page around an embed too.
    const row = list.current!;
    const tab = row.querySelector('[aria-selected="true"]')?.getBoundingClientRect();
    const { left, right } = row.getBoundingClientRect();
    if (tab) row.scrollLeft += Math.max(0, tab.right - right) + Math.min(0, tab.left - left);
  }, [value]);
  return (
    <Radix.Root className={classes(styles.tabs, className)} value={value} onValueChange={(id) => onChange(id as T)}>
      <div className={styles.row}>
        <Radix.List ref={list} className={styles.list} aria-label={label}>
          {tabs.map(({ id, label, icon: Icon, badge }) => (
            <Radix.Trigger key={id} value={id} className={styles.tab}>
              {Icon && <Icon aria-hidden />}
              {label}
              {badge}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {tools}
      </div>
      {tabs.map(({ id, content }) => (
        <Radix.Content key={id} value={id} className={styles.content}>
          {content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
