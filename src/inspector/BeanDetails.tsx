import { Focus, PackageOpen } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { Catalog } from '../../core/explain/calls/index.ts';
import {
  contextTitle,
  stateAt,
  STATUS_WORDS,
  statusOf,
  subtitleOf,
  tagsOf,
  titleOf,
  type BeanGraph,
  type BeanNode,
} from '../../core/explain/graph/index.ts';
import { instancesOf, reasonsFor } from '../../core/explain/inspector/index.ts';
import { runCommand, useCanRun } from '../calls/run-command.ts';
import { toggleFocus, useGraphOptions } from '../graph/options.ts';
import { problemsByBean } from '../graph/scene.ts';
import { STATUS_LOOKS } from '../graph/status.ts';
import { SEVERITIES } from '../problems/severities.ts';
import { askQuestion, closeAnswer } from '../questions/state.ts';
import { showPane, showTab, useRun, useView } from '../state/index.ts';
import { Badge, Button, Sentence } from '../ui/index.ts';
import { Caches } from './Caches.tsx';
import { Definition } from './Definition.tsx';
import styles from './Inspector.module.css';
import { Instances } from './Instances.tsx';
import { Methods } from './Methods.tsx';
import { BeanLink, Heading, List, Place, Reasons } from './parts.tsx';
import { Wiring } from './Wiring.tsx';

export interface BeanProps {
  graph: BeanGraph;
  node: BeanNode;
}

export function BeanDetails({ graph, node }: BeanProps): ReactNode {
  const catalog = useMemo(() => new Catalog(graph.index), [graph]);
  const instances = useMemo(() => instancesOf(graph, node.key), [graph, node]);
  const isReachable = catalog.beans.some(({ key }) => key === node.key);
  const canRun = useCanRun() && isReachable;
  const isFocused = useGraphOptions(({ focus }) => focus?.key === node.key);
  const context = graph.contexts.size > 1 ? graph.contexts.get(node.context) : undefined;
  const methods = <Methods graph={graph} node={node} catalog={catalog} canRun={canRun} />;
  const isAdvised = node.layers.length > 0;
  return (
    <>
      <header className={styles.header}>
        <Heading>{titleOf(node)}</Heading>
        <p className={styles.quiet}>
          <Place source={catalog.classes.get(node.className ?? '')?.source}>{subtitleOf(node)}</Place>
          {node.source && ' · '}
          <Place source={node.source} />
        </p>
        <div className={styles.badges}>
          <StatusBadge node={node} />
          {tagsOf(node).map((tag) => (
            <Badge key={tag}>{tag}</Badge>
          ))}
        </div>
        {node.aliases.length > 0 && <p className={styles.note}>Also named {node.aliases.join(', ')}</p>}
        {node.outer && (
          <p className={styles.note}>
            Written inside <BeanLink node={graph.nodes.get(node.outer)} />, and nothing else can refer to it.
          </p>
        )}
        {context && <p className={styles.note}>In {contextTitle(context)}</p>}
        {node.isStandIn && (
          <p className={styles.note}>Its class is not in these files, so an empty stand-in takes its place.</p>
        )}
        {node.definition?.assumed && (
          <p className={styles.note}>Its condition cannot be evaluated here, so it is assumed to match.</p>
        )}
      </header>
      <BeanProblems graph={graph} node={node} />
      <Why graph={graph} node={node} />
      <div className={styles.actions}>
        {isReachable && (
          <Button
            size="sm"
            icon={PackageOpen}
            disabled={!canRun}
            onClick={() => runCommand({ kind: 'get-bean', context: node.context, bean: node.name })}
          >
            Get the bean
          </Button>
        )}
        <Button
          size="sm"
          icon={Focus}
          aria-pressed={isFocused}
          onClick={() => {
            toggleFocus(node.key);
            closeAnswer();
            showPane('graph');
          }}
        >
          Neighbours
        </Button>
        <Button size="sm" onClick={() => askQuestion({ ask: 'needs', bean: node.key })}>
          All that it depends on
        </Button>
        <Button size="sm" onClick={() => askQuestion({ ask: 'breaks', bean: node.key })}>
          What would break
        </Button>
      </div>
      <Caches graph={graph} node={node} />
      {isAdvised && methods}
      <Instances graph={graph} node={node} instances={instances} canRun={canRun} />
      <Definition graph={graph} node={node} />
      <Wiring graph={graph} node={node} />
      {!isAdvised && methods}
    </>
  );
}

function StatusBadge({ node }: Pick<BeanProps, 'node'>): ReactNode {
  const status = useView(({ step }) => statusOf(node, stateAt(node, step)));
  return <Badge {...STATUS_LOOKS[status]}>{STATUS_WORDS[status]}</Badge>;
}

function Why({ graph, node }: BeanProps): ReactNode {
  // The reasons change only with the state, and a chain of them may be long.
  const since = useView(({ step }) => stateAt(node, step).since);
  return <Reasons reasons={useMemo(() => reasonsFor(graph, node, since), [graph, node, since])} />;
}

function BeanProblems({ graph, node }: BeanProps): ReactNode {
  const problems = useRun((run) => (run.stale ? undefined : problemsByBean(graph, run.problems).get(node.key)));
  return (
    <List items={problems ?? []} first={2} className={styles.problems}>
      {({ severity, message, fix }) => {
        const { tone, icon: Icon, noun } = SEVERITIES[severity];
        return (
          <div className={styles.problem} data-tone={tone}>
            <Icon role="img" aria-label={noun} />
            <p>
              <Sentence text={`${message} ${fix?.title ?? ''}`} />{' '}
              <button type="button" className={styles.link} onClick={() => showTab('problems')}>
                More
              </button>
            </p>
          </div>
        );
      }}
    </List>
  );
}
