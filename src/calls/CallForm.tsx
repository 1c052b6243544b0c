import { Play } from 'lucide-react';
import { memo, useMemo, type FormEvent, type ReactNode } from 'react';
import {
  expressionsOf,
  fieldOf,
  mostTellingMethod,
  signatureText,
  typedSignature,
  type ArgumentField,
  type CallableBean,
  type Catalog,
} from '../../core/explain/calls/index.ts';
import { shortName } from '../../core/explain/timeline/index.ts';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import type { MethodDescriptor } from '../../core/lang/descriptors.ts';
import { useRun } from '../state/index.ts';
import { Button, Input, Select } from '../ui/index.ts';
import styles from './CallForm.module.css';
import { MoreCommands } from './MoreCommands.tsx';
import { useNextCall } from './next-call.ts';
import { runCommand, useCanRun } from './run-command.ts';

export const CallForm = memo(function CallForm({ catalog }: { catalog: Catalog }): ReactNode {
  const chosen = useNextCall((call) => call.bean);
  const status = useRun((run) => run.status);
  const bean = useMemo(
    () => catalog.beans.find(({ key }) => key === chosen) ?? catalog.mostTelling(),
    [catalog, chosen],
  );
  if (bean) return <BeanForm catalog={catalog} bean={bean} />;
  const why =
    status === 'failed'
      ? 'The boot failed, so there is no bean to call.'
      : catalog.isClosed
        ? 'The context is closed. Boot again to call its beans.'
        : 'There is no bean to call yet.';
  return <p className={styles.absent}>{why}</p>;
});

function BeanForm({ catalog, bean }: { catalog: Catalog; bean: CallableBean }): ReactNode {
  const canRun = useCanRun();
  const { method: name, signature, args } = useNextCall();
  const methods = useMemo(() => catalog.methodsOf(bean), [catalog, bean]);
  const overloads = methods.filter((each) => each.name === name);
  const method =
    overloads.find((each) => typedSignature(each) === signature) ?? overloads.at(0) ?? mostTellingMethod(methods);
  const fields = useMemo(
    () => method?.parameters.map((parameter) => fieldOf(catalog, parameter)) ?? [],
    [catalog, method],
  );
  const keyOf = ({ name, type }: ArgumentField): string => `${method?.name} ${name} ${type}`;
  const typed = fields.map((field) => args[keyOf(field)] ?? field.sample);
  const subject = { context: bean.context, bean: bean.name };

  function call(event: FormEvent): void {
    event.preventDefault();
    if (!method) return;
    const isOverloaded = methods.some((each) => each !== method && each.name === method.name);
    const types = isOverloaded ? { types: method.parameters.map(({ type }) => type.name) } : {};
    runCommand({
      kind: 'call',
      language: catalog.language,
      ...subject,
      method: method.name,
      args: expressionsOf(fields, typed),
      ...types,
    });
  }

  return (
    <form aria-label="Call a method" className={styles.form} onSubmit={call}>
      <label>
        <span>Bean</span>
        <BeanSelect beans={catalog.beans} value={bean.key} />
      </label>
      {method && (
        <label>
          <span>Method</span>
          <Select
            value={typedSignature(method)}
            onChange={({ target: { value } }) =>
              useNextCall.setState({ method: value.split('(')[0], signature: value })
            }
          >
            {methods.map((each, at) => (
              <option key={at} value={typedSignature(each)}>
                {labelOf(each, methods) + (each.adviceCount > 0 ? ' · advised' : '')}
              </option>
            ))}
          </Select>
        </label>
      )}
      {fields.map((field, at) => (
        <Argument
          key={keyOf(field)}
          field={field}
          value={typed[at]}
          onChange={(text) => useNextCall.setState({ args: { ...args, [keyOf(field)]: text } })}
        />
      ))}
      {!method && <p>No public method of its class is in the workspace.</p>}
      {method && catalog.isHollow(bean) && <p>This Java is read, not run. A call shows the advice that would run.</p>}
      <div className={styles.buttons}>
        <Button type="submit" size="sm" variant="primary" icon={Play} disabled={!canRun || !method}>
          Call
        </Button>
        <Button size="sm" disabled={!canRun} onClick={() => runCommand({ kind: 'get-bean', ...subject })}>
          Get bean
        </Button>
        <MoreCommands catalog={catalog} bean={bean} />
      </div>
    </form>
  );
}

/** Overloads may differ only in their types. */
function labelOf(method: MethodDescriptor, all: MethodDescriptor[]): string {
  const text = signatureText(method);
  return all.some((other) => other !== method && signatureText(other) === text) ? typedSignature(method) : text;
}

const BeanSelect = memo(function BeanSelect({
  beans,
  value,
}: {
  beans: readonly CallableBean[];
  value: BeanKey;
}): ReactNode {
  const hasContexts = beans.some(({ context }) => context !== beans[0].context);
  return (
    <Select
      value={value}
      onChange={({ target }) => useNextCall.setState({ bean: target.value as BeanKey, method: undefined })}
    >
      {beans.map(({ key, name, scope, context }) => (
        <option key={key} value={key}>
          {[shortName(name), scope !== 'singleton' && scope, hasContexts && `context ${context}`]
            .filter(Boolean)
            .join(' · ')}
        </option>
      ))}
    </Select>
  );
});

interface ArgumentProps {
  field: ArgumentField;
  value: string;
  onChange(value: string): void;
}

function Argument({ field: { name, type, input, choices }, value, onChange }: ArgumentProps): ReactNode {
  return (
    <label title={`${name}: ${type}, ${input === 'expression' ? 'as an expression' : 'written without quotes'}`}>
      <code>{name}</code>
      {choices ? (
        <Select value={value} onChange={({ target }) => onChange(target.value)}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
      ) : (
        <Input mono placeholder={type} value={value} onChange={({ target }) => onChange(target.value)} />
      )}
    </label>
  );
}
