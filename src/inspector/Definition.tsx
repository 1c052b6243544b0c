import { useMemo, type ReactNode } from 'react';
import { explainDefinition, type ExplainedPart } from '../../core/explain/inspector/index.ts';
import { simpleName } from '../../core/explain/timeline/index.ts';
import type { EventOf } from '../../core/trace/events.ts';
import type { BeanProps } from './BeanDetails.tsx';
import styles from './Inspector.module.css';
import { BeanLink, List, Place, Section } from './parts.tsx';

export function Definition({ graph, node }: BeanProps): ReactNode {
  const definition = useMemo(() => explainDefinition(graph, node), [graph, node]);
  if (!definition) return null;
  const { origin, parts, otherPlaceholders, overridden, leftOut } = definition;
  return (
    <Section
      title="Definition"
      note={origin === 'code' ? 'from code' : origin.startsWith('@') ? origin : `<${origin}>`}
    >
      <List items={parts} first={16} className={styles.table}>
        {(part) => <Part graph={graph} node={node} part={part} />}
      </List>
      <List items={otherPlaceholders}>{(placeholder) => <Placeholder placeholder={placeholder} />}</List>
      <List items={overridden}>
        {({ source }) => (
          <p className={styles.note}>
            It overrides an earlier definition of this name. <Place source={source} />
          </p>
        )}
      </List>
      <List items={leftOut}>
        {({ reason, source }) => (
          <p className={styles.note}>
            Another definition with this name was left out. {reason} <Place source={source} />
          </p>
        )}
      </List>
    </Section>
  );
}

function Part({ graph, node, part }: BeanProps & { part: ExplainedPart }): ReactNode {
  const { kind, name, text, source, inheritedFrom, changed, placeholders } = part;
  return (
    <>
      <span className={kind === 'attribute' ? styles.quiet : undefined}>{name}</span>
      <div>
        <Place source={source}>
          <code>{text}</code>
        </Place>
        {inheritedFrom && (
          <p className={styles.note}>
            inherited from <BeanLink node={graph.find(node.context, inheritedFrom)}>{inheritedFrom}</BeanLink>
          </p>
        )}
        {changed && placeholders.length === 0 && (
          <p className={styles.note}>
            {changed.from === null ? 'added' : 'changed'} by {simpleName(changed.by)}
            {changed.from !== null && `, from ${changed.from}`}
          </p>
        )}
        {placeholders.map((placeholder) => (
          <Placeholder key={placeholder.key} placeholder={placeholder} />
        ))}
      </div>
    </>
  );
}

function Placeholder({ placeholder }: { placeholder: EventOf<'placeholder'> }): ReactNode {
  const { key, value, from, searched, origin } = placeholder;
  const isFound = from !== null && from !== 'default';
  const passed = searched.filter((each) => each !== from);
  return (
    <p className={styles.note} title={passed.length > 0 ? `Not in ${passed.join(', ')}` : undefined}>
      <code>{`\${${key}}`}</code>{' '}
      {isFound ? (
        <>
          is “{value}”, from {origin ? <Place source={origin} /> : from}
        </>
      ) : (
        `is not in ${passed.join(', ') || 'any property source'}${from === 'default' ? `, so it has its default, “${value}”` : ''}`
      )}
    </p>
  );
}
