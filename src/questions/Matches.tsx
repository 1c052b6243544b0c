import {
  AtSign,
  Box,
  Boxes,
  FileCode,
  KeyRound,
  MessageCircleQuestionMark,
  Package,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Match, MatchKind } from '../../core/explain/questions/index.ts';
import styles from './Matches.module.css';

const ICONS: Record<MatchKind, LucideIcon> = {
  bean: Box,
  question: MessageCircleQuestionMark,
  class: FileCode,
  annotation: AtSign,
  key: KeyRound,
  package: Package,
  module: Boxes,
};

interface MatchesProps {
  /** That of the list. Each option has it too, with its number. */
  id: string;
  matches: Match[];
  active: number;
  onChoose(at: number): void;
}

export function Matches({ id, matches, active, onChoose }: MatchesProps): ReactNode {
  return (
    <div className={styles.matches} onMouseDown={(event) => event.preventDefault()}>
      <div id={id} role="listbox" aria-label="Matches" hidden={matches.length === 0}>
        {matches.map(({ kind, title, detail }, at) => {
          const Icon = ICONS[kind];
          return (
            <div
              key={at}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              data-kind={kind}
              onClick={() => onChoose(at)}
            >
              <Icon aria-hidden />
              <span className={styles.name}>
                <b>{title}</b> {detail}
              </span>
              {kind !== 'question' && <small>{kind}</small>}
            </div>
          );
        })}
      </div>
      {matches.length === 0 && (
        <p>No bean, class, key or annotation has that name. Tests and libraries are not searched.</p>
      )}
      {matches[0]?.kind === 'bean' && <p>Add a second bean’s name to see how the first reaches it.</p>}
    </div>
  );
}
