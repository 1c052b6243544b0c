import { Check, ChevronRight, CircleHelp, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClauseVerdict } from '../../core/trace/events.ts';
import { Badge, Sentence, type Tone } from '../ui/index.ts';
import styles from './Inspector.module.css';

const LOOKS: Record<ClauseVerdict['verdict'], { icon: LucideIcon; tone: Tone; word: string }> = {
  yes: { icon: Check, tone: 'advice', word: 'matches' },
  maybe: { icon: CircleHelp, tone: 'warn', word: 'may match' },
  no: { icon: X, tone: 'neutral', word: 'no match' },
};

/** What a pointcut says about one method. It unfolds into what each clause says. */
export function Verdict({
  verdict,
  title,
  isOpen,
}: {
  verdict: ClauseVerdict;
  title: ReactNode;
  isOpen?: boolean;
}): ReactNode {
  const { icon, tone, word } = LOOKS[verdict.verdict];
  return (
    <details className={styles.verdict} open={isOpen} data-verdict={verdict.verdict}>
      <summary>
        <ChevronRight aria-hidden />
        <span>{title}</span>
        <Badge tone={tone} icon={icon}>
          {word}
        </Badge>
      </summary>
      <Clause clause={verdict} />
    </details>
  );
}

function Clause({ clause: { text, verdict, reason, clauses = [] } }: { clause: ClauseVerdict }): ReactNode {
  const { icon: Icon, tone, word } = LOOKS[verdict];
  return (
    <div className={styles.row} data-tone={tone}>
      <Icon role="img" aria-label={word} className={styles.sign} />
      <div>
        <code>{text}</code>
        {!clauses.some((each) => each.reason === reason) && (
          <p className={styles.note}>
            <Sentence text={reason} />
          </p>
        )}
        {clauses.map((each, at) => (
          <Clause key={at} clause={each} />
        ))}
      </div>
    </div>
  );
}
