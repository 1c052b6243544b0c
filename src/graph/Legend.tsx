import { Shield } from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUS_WORDS, type Condition, type EdgeKind, type Status } from '../../core/explain/graph/index.ts';
import { Badge } from '../ui/index.ts';
import { Ends } from './ArrowLine.tsx';
import arrows from './arrows.module.css';
import { KEYS } from './keys.ts';
import styles from './Legend.module.css';
import { STATUS_LOOKS } from './status.ts';

const STATES: [Status, string][] = [
  ['defined', 'has a definition, but no instance yet'],
  ['waiting', 'lazy or scoped, and not needed yet'],
  ['constructing', 'getting its constructor’s arguments'],
  ['injecting', 'getting its properties'],
  ['initializing', 'running its init callbacks'],
  ['ready', 'can be used'],
  ['failed', 'could not be created'],
  ['destroyed', 'its destroy callbacks have run'],
  ['template', 'a template for other definitions'],
  ['left-out', 'by a profile or a condition'],
  ['missing', 'needed, but not defined'],
  ['assumed', 'may come from a class that is not here'],
];

const KINDS: Record<EdgeKind, string> = {
  constructor: 'an argument, also of a @Bean or factory method',
  property: 'set by name',
  autowired: 'found by the container',
  'depends-on': 'created first, but not injected',
  factory: 'its method creates the bean',
  parent: 'inherits its definition',
  lookup: 'fetched on each call',
  expression: 'named in #{…}',
  reported: 'by the running application',
  advises: 'from an aspect to a bean',
};

export function Legend(): ReactNode {
  return (
    <div className={styles.legend} tabIndex={0} role="group" aria-label="What the graph shows">
      <section>
        <h3>Beans</h3>
        <dl>
          {STATES.map(([status, meaning]) => (
            <Entry key={status} sign={<Badge {...STATUS_LOOKS[status]}>{STATUS_WORDS[status]}</Badge>}>
              {meaning}
            </Entry>
          ))}
          <Entry
            sign={
              <Badge tone="advice" icon={Shield}>
                proxy
              </Badge>
            }
          >
            injected instead of the bean; one dot per advice
          </Entry>
          <Entry sign={<Badge className={styles.hatched}>stand-in</Badge>}>its class is not here</Entry>
          <Entry sign={<Badge>×2</Badge>}>instances created so far</Entry>
        </dl>
      </section>
      <section>
        <h3>An arrow points at what a bean needs</h3>
        <dl>
          {Object.entries(KINDS).map(([kind, meaning]) => (
            <Entry key={kind} sign={<Sample kind={kind as EdgeKind} />}>
              <b>{kind}</b> {meaning}
            </Entry>
          ))}
          <Entry sign={<Sample isInner />}>
            <b>inner bean</b> belongs to its owner
          </Entry>
          <Entry sign={<Sample condition="declared" />}>
            <b>faint</b> not wired yet
          </Entry>
          <Entry sign={<Sample condition="early" />}>
            <b>cycle</b> closed by an early reference
          </Entry>
          <Entry sign={<Sample condition="broken" />}>
            <b>broken</b> leads to a failure
          </Entry>
        </dl>
      </section>
      <section className={styles.keys}>
        <h3>Keys</h3>
        <dl>
          {KEYS.map(([keys, action]) => (
            <Entry key={keys} sign={<kbd>{keys}</kbd>}>
              {action}
            </Entry>
          ))}
        </dl>
      </section>
    </div>
  );
}

function Entry({ sign, children }: { sign: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{sign}</dt>
      <dd>{children}</dd>
    </>
  );
}

interface SampleProps {
  kind?: EdgeKind;
  condition?: Condition;
  isInner?: boolean;
}

const SAMPLE_LINE = [
  { x: 6, y: 8 },
  { x: 50, y: 8 },
];

function Sample({ kind = 'property', condition = 'wired', isInner }: SampleProps): ReactNode {
  return (
    <svg width={58} height={16} aria-hidden>
      <g
        className={arrows.arrow}
        data-kind={kind}
        data-condition={condition}
        data-cycle={condition === 'early' || undefined}
        data-detail="full"
      >
        <path className={arrows.halo} d="M6,8H50" />
        <path className={arrows.line} d="M6,8H50" />
        <Ends arrow={{ kind, points: SAMPLE_LINE }} isInner={isInner} />
      </g>
    </svg>
  );
}
