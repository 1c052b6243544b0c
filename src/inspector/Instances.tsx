import { Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { valuesOf, type Face, type Instance } from '../../core/explain/inspector/index.ts';
import { lastAtOrBefore, simpleName, shortName, Wording } from '../../core/explain/timeline/index.ts';
import { runCommand } from '../calls/run-command.ts';
import { select, useView } from '../state/index.ts';
import { Narration } from '../timeline/Narration.tsx';
import { Badge, Button } from '../ui/index.ts';
import type { BeanProps } from './BeanDetails.tsx';
import { Callbacks } from './Callbacks.tsx';
import styles from './Inspector.module.css';
import { BeanLink, List, Section } from './parts.tsx';

interface InstanceProps extends BeanProps {
  instance: Instance;
  step: number;
}

/** The newest instance at this step, unless the user has picked another. */
export function Instances(props: BeanProps & { instances: Instance[]; canRun: boolean }): ReactNode {
  const { graph, node, instances, canRun } = props;
  const step = useView((view) => view.step);
  const picked = useView(({ selection }) => (selection?.kind === 'bean' ? selection.instance : undefined));
  const count = lastAtOrBefore(instances, step) + 1;
  const made = useMemo(() => instances.slice(0, count).reverse(), [instances, count]);
  const wished =
    picked === undefined ? undefined : made.find(({ faces }) => faces.some(({ object }) => object === picked));
  // It is a FactoryBean that has the values and the callbacks, and not what it makes.
  const instance = wished ?? made.find(({ isProduct }) => !isProduct) ?? made.at(0);
  if (!instance) return <Callbacks graph={graph} node={node} instance={instances.at(0)} step={step} />;

  const shown = { graph, node, instance, step };
  const { object, label, destroyedAt } = instance;
  const title = shortName(node.kind === 'inner' ? simpleName(instance.className) : label);
  return (
    <>
      <Section title={count > 1 ? 'Instances' : 'Instance'} note={`${numberOf(instance)} at this step`}>
        {count > 1 && (
          <List items={made} className={styles.badges}>
            {(each) => (
              <Button
                size="sm"
                aria-pressed={each === instance}
                onClick={() => select({ kind: 'bean', key: node.key, instance: each.object })}
              >
                {each.isProduct ? 'product ' : ''}
                {numberOf(each)}
              </Button>
            )}
          </List>
        )}
        <Values {...shown} />
        {instance.faces
          .filter(({ id }) => id <= step)
          .reverse()
          .map((face, _, faces) => (
            <Holders key={face.id} {...shown} face={face} isAlone={faces.length === 1} />
          ))}
        {destroyedAt !== undefined && destroyedAt <= step && <p className={styles.note}>It has been destroyed.</p>}
        {node.scope === 'prototype' && node.kind === 'bean' && object !== undefined && destroyedAt === undefined && (
          <Button
            size="sm"
            icon={Trash2}
            disabled={!canRun}
            onClick={() => runCommand({ kind: 'destroy', context: node.context, bean: node.name, instance: object })}
          >
            Destroy {title}
          </Button>
        )}
      </Section>
      <Callbacks {...shown} />
    </>
  );
}

/** `#2`, or nothing for a plain value or a proxy with no one target. */
function numberOf({ label }: Instance): string {
  return /#\d+$/.exec(label)?.[0] ?? '';
}

function Values({ graph: { index }, instance, step }: InstanceProps): ReactNode {
  const valuesAt = useMemo(() => valuesOf(index, instance), [index, instance]);
  return (
    <List items={valuesAt(step)} first={12} className={styles.table}>
      {({ name, value }) => (
        <>
          <span>{name}</span>
          <span>
            <Narration sentence={Wording.of(index).value(value)} clickable />
          </span>
        </>
      )}
    </List>
  );
}

function Holders({
  graph,
  node,
  instance,
  face,
  step,
  isAlone,
}: InstanceProps & { face: Face; isAlone: boolean }): ReactNode {
  const holders = face.holders.slice(0, lastAtOrBefore(face.holders, step) + 1);
  const isFactory = node.productClass !== undefined && !instance.isProduct;
  const subject = isFactory ? 'the factory itself' : isAlone ? 'it' : `the ${face.role}`;
  return (
    <div role="group" aria-label={`Who holds ${subject}`} className={styles.holders}>
      <p className={styles.note}>
        {holders.length === 0 ? `No bean has been given ${subject}.` : `These have been given ${subject}:`}
      </p>
      <List items={holders} first={5}>
        {({ bean, label, point, isEarly }) => {
          const holder = graph.nodes.get(bean);
          return (
            <>
              <BeanLink node={holder}>{holder?.kind === 'inner' ? undefined : shortName(label)}</BeanLink>{' '}
              <code className={styles.quiet}>{point}</code> {isEarly && <Badge tone="info">early reference</Badge>}
            </>
          );
        }}
      </List>
    </div>
  );
}
