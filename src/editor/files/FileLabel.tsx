import { Braces, CircleX, CodeXml, Coffee, FileText, Settings2, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRun } from '../../state/index.ts';
import styles from './files.module.css';

const ICONS: [RegExp, LucideIcon][] = [
  [/\.xml$/, CodeXml],
  [/\.(ts|json)$/, Braces],
  [/\.java$/, Coffee],
  [/\.(properties|ya?ml)$/, Settings2],
];

export function FileLabel({ path, label }: { path: string; label: string }): ReactNode {
  const isBroken = useRun((run) =>
    run.problems.some((each) => each.severity === 'error' && each.source?.file === path),
  );
  const Icon = ICONS.find(([pattern]) => pattern.test(path))?.[1] ?? FileText;
  return (
    <>
      {isBroken ? <CircleX role="img" aria-label="has errors" className={styles.broken} /> : <Icon aria-hidden />}
      <span className={styles.name}>{label}</span>
    </>
  );
}
