import { Play } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Catalog } from '../../core/explain/calls/index.ts';
import { LAYER_WORDS } from '../../core/explain/graph/index.ts';
import { eventsOf, methodsOf, proxiesOf, shapeOf } from '../../core/explain/inspector/index.ts';
import { beanKey } from '../../core/explain/trace-index.ts';
import type { AdviceSnapshot } from '../../core/trace/events.ts';
import { prepareCall } from '../calls/next-call.ts';
import { useView } from '../state/index.ts';
import { Badge, IconButton, Sentence } from '../ui/index.ts';
import type { BeanProps } from './BeanDetails.tsx';
import styles from './Inspector.module.css';
import { List, Place, Section } from './parts.tsx';
import { Verdict } from './Verdict.tsx';

export function Methods({
  graph: { index },
  node,
  catalog,
  canRun,
}: BeanProps & { catalog: Catalog; canRun: boolean }): ReactNode {
  const methods = useMemo(() => methodsOf(index, catalog, node), [index, catalog, node]);
  const pointcut = useView((view) => view.pointcut);
  const verdicts = useMemo(() => {
    const own = pointcut?.matches.filter(({ context, bean }) => beanKey(context, bean) === node.key) ?? [];
    return new Map(own.map(({ method, verdict }) => [shapeOf(method.signature), verdict]));
  }, [pointcut, node]);
  const proxies = proxiesOf(index, node);
  const notProxied = eventsOf(index, node.key, 'skipped').find(({ what }) => what === 'proxy');
  const reasons = (proxies.length > 0 ? proxies : notProxied ? [notProxied] : []).map(({ reason }) => reason);
  const callable = catalog.beans.find(({ key }) => key === node.key);
  const offered = new Set(callable && catalog.methodsOf(callable).map(({ name }) => name));
  if (methods.length === 0 && reasons.length === 0) return null;
  return (
    <Section title="Methods" note={node.layers.map(({ kind }) => LAYER_WORDS[kind]).join(', ')}>
      <List items={methods} first={Math.max(3, methods.filter(({ advice }) => advice.length > 0).slice(0, 20).length)}>
        {({ name, signature, source, advice, unreachable }) => {
          const verdict = verdicts.get(shapeOf(signature));
          return (
            <>
              <div className={styles.row}>
                <div>
                  <Place source={source}>
                    <code>{signature}</code>
                  </Place>
                </div>
                {offered.has(name) && (
                  <IconButton
                    size="sm"
                    icon={Play}
                    label={`Call ${name}`}
                    className={styles.aside}
                    disabled={!canRun}
                    onClick={() => prepareCall({ key: node.key, method: name, signature })}
                  />
                )}
              </div>
              <List items={advice} className={styles.chain}>
                {(each) => <Advice advice={each} isOff={unreachable !== undefined} />}
              </List>
              {unreachable && advice.length > 0 && (
                <p className={styles.toned} data-tone="warn">
                  It will not run: <Sentence text={unreachable} />
                </p>
              )}
              {verdict && <Verdict verdict={verdict} title="your pointcut" />}
            </>
          );
        }}
      </List>
      {reasons.map((reason, at) => (
        <p key={at} className={styles.note}>
          <Sentence text={reason} />
        </p>
      ))}
    </Section>
  );
}

export function Advice({ advice, isOff }: { advice: AdviceSnapshot; isOff?: boolean }): ReactNode {
  return (
    <span title={advice.pointcut}>
      <Badge tone={isOff ? 'neutral' : 'advice'}>{advice.kind}</Badge>{' '}
      <Place source={advice.source}>{advice.name}</Place>
    </span>
  );
}
