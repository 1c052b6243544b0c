import { Coffee } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWorkspace } from '../state/index.ts';
import styles from './JavaNotice.module.css';
import { useParsing } from './parse.ts';

/** An edit parses one file, which is over before a bar could be read. */
const FEW_FILES = 10;

/** Shows the progress of parsing, and then says how far Java is understood. */
export function JavaNotice(): ReactNode {
  const hasJava = useWorkspace(({ files }) => files.some(({ path }) => path.endsWith('.java')));
  const { done, total } = useParsing();
  if (!hasJava) return null;
  return (
    <p className={styles.notice}>
      <Coffee aria-hidden />
      {total > FEW_FILES ? (
        <>
          Reading Java: {done.toLocaleString('en')} of {total.toLocaleString('en')} files
          <progress aria-label="Java files read" max={total} value={done} />
        </>
      ) : (
        'Java classes are wired from their declarations. Their method bodies do not run.'
      )}
    </p>
  );
}
