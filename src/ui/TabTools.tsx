import { useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { classes } from './classes.ts';
import styles from './TabTools.module.css';

/** The id of the free space beside the tabs. */
export const TAB_TOOLS = 'tab-tools';

const LEAST_WIDTH = 380;

/** A tab's own controls. Where there is room they sit beside the tabs, because height is scarce in this pane. */
export function TabTools({ children }: { children: ReactNode }): ReactNode {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    const space = document.getElementById(TAB_TOOLS);
    if (!space) return;
    const measure = (): void => setSlot(space.clientWidth >= LEAST_WIDTH ? space : null);
    const observer = new ResizeObserver(measure);
    observer.observe(space);
    measure();
    return () => observer.disconnect();
  }, []);
  const tools = <div className={classes(styles.tools, slot ? styles.beside : styles.bar)}>{children}</div>;
  return slot ? createPortal(tools, slot) : tools;
}
