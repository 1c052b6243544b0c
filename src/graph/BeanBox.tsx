import type { Node, NodeProps } from '@xyflow/react';
import { Crosshair, Shield } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  adviceKey,
  LAYER_WORDS,
  stateAt,
  STATUS_WORDS,
  statusOf,
  type BeanNode,
  type Box,
  type CallPosition,
  type ProxyLayer,
} from '../../core/explain/graph/index.ts';
import { counted } from '../../core/explain/timeline/index.ts';
import { select } from '../state/index.ts';
import { Badge, classes } from '../ui/index.ts';
import { HANDLES, ProblemMark, Title } from './box-parts.tsx';
import styles from './boxes.module.css';
import { useDetail } from './detail.ts';
import { toggleFocus } from './options.ts';
import { useScene } from './scene.ts';
import { STATUS_LOOKS } from './status.ts';

export type BeanBoxNode = Node<{ box: Box; node: BeanNode }, 'bean'>;

/** More advice than this is counted, and not shown one by one. */
const MAX_PIPS = 5;

export const BeanBox = memo(function BeanBox({ data: { box, node } }: NodeProps<BeanBoxNode>): ReactNode {
  const { key } = node;
  const detail = useDetail();
  const scene = useScene(
    useShallow(({ step, moment, subject, diff, problems, matches, found }) => ({
      state: stateAt(node, step),
      layersMade: node.layers.filter(({ since }) => since <= step).length,
      activity: moment.current === key ? 'current' : moment.path.has(key) ? 'waiting' : undefined,
      caption: moment.current === key ? moment.caption : undefined,
      isFailing: moment.path.has(key) && moment.isFailing,
      call: moment.calls.get(key),
      isSelected: subject === node,
      change: diff?.nodes.get(key),
      problems: problems.get(key),
      matchCount: matches?.get(key)?.length,
      search: found && (found.has(key) ? 'found' : 'passed'),
    })),
  );
  const { state, call, caption, change, matchCount } = scene;
  const status = statusOf(node, state);
  const { tone, icon: Icon } = STATUS_LOOKS[status];
  const count = node.kind === 'bean' && (node.scope !== 'singleton' || state.instances > 1) && state.instances;
  const layers = box.layers.slice(box.layers.length - scene.layersMade);
  const facts = [
    box.subtitle,
    STATUS_WORDS[status],
    ...box.tags,
    count !== false && counted(count, 'instance'),
    ...layers,
  ];

  const card = (
    <span className={styles.card} data-called={call?.at === 'target' || undefined}>
      {detail !== 'shapes' && (
        <span className={styles.heading}>
          <Title box={box} detail={detail} />
          {detail === 'full' && count !== false && <span className={styles.count}>×{count}</span>}
        </span>
      )}
      {detail === 'full' && (
        <>
          <span className={styles.subtitle}>{box.subtitle}</span>
          <span className={styles.footer}>
            <Icon aria-hidden />
            <b>{STATUS_WORDS[status]}</b>
            <span className={styles.tags}>{node.leftOutBy ? `by a ${node.leftOutBy}` : box.tags.join(' · ')}</span>
          </span>
        </>
      )}
    </span>
  );
  return (
    <button
      type="button"
      tabIndex={-1}
      className={styles.box}
      title={[node.name, node.className].filter(Boolean).join('\n')}
      aria-label={[box.title, ...facts].filter(Boolean).join(', ')}
      aria-pressed={scene.isSelected}
      data-bean={node.name}
      data-kind={node.kind}
      data-status={status}
      data-tone={tone}
      data-detail={detail}
      data-stand-in={node.isStandIn || undefined}
      data-many={(node.kind === 'bean' && node.scope !== 'singleton') || undefined}
      data-activity={scene.activity}
      data-failing={scene.isFailing || undefined}
      data-search={scene.search}
      data-matched={matchCount && ''}
      onClick={() => select({ kind: 'bean', key })}
      onDoubleClick={() => toggleFocus(key)}
    >
      {node.layers.reduce(
        (inner, layer, at) => (
          <Layer layer={layer} isMade={at < scene.layersMade} call={call} hasWords={detail === 'full'}>
            {inner}
          </Layer>
        ),
        card,
      )}
      <span className={styles.marks}>
        {change && <Badge tone="accent">{change}</Badge>}
        {state.isExposedEarly && <Badge tone="info">early reference</Badge>}
        {matchCount && (
          <Badge tone="advice" icon={Crosshair}>
            {counted(matchCount, 'method')}
          </Badge>
        )}
        {detail === 'names' && status !== 'ready' && status !== 'unread' && <Badge tone={tone} icon={Icon} />}
        <ProblemMark problems={scene.problems} />
      </span>
      {caption && (
        <span className={styles.caption} data-tone={scene.isFailing ? 'error' : 'accent'}>
          {caption}
        </span>
      )}
      {HANDLES}
    </button>
  );
});

interface LayerProps {
  layer: ProxyLayer;
  isMade: boolean;
  call: CallPosition | undefined;
  hasWords: boolean;
  children: ReactNode;
}

function Layer({ layer: { kind, advice }, isMade, call, hasWords, children }: LayerProps): ReactNode {
  const entered = new Set(call?.advice.map(adviceKey));
  const pips = advice.map((each) => (
    <i
      key={adviceKey(each)}
      title={`${each.kind}: ${each.name}`}
      data-entered={entered.has(adviceKey(each)) || undefined}
    />
  ));
  const isCalled = call !== undefined && call.at !== 'target';
  return (
    <span className={classes(styles.layer, !isMade && styles.unmade)} data-called={isCalled || undefined}>
      <span className={styles.layerHeading}>
        {hasWords && !isMade && `no ${kind === 'woven' ? 'advice' : kind === 'wrapper' ? kind : 'proxy'} yet`}
        {hasWords && isMade && (
          <>
            <Shield aria-hidden />
            {LAYER_WORDS[kind]}
            <span className={styles.pips}>{advice.length > MAX_PIPS ? `×${advice.length}` : pips}</span>
          </>
        )}
      </span>
      {children}
    </span>
  );
}
