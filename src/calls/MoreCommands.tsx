import { ChevronDown, Equal, LogIn, LogOut, Megaphone, Trash2 } from 'lucide-react';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import { constructionOf, type CallableBean, type Catalog } from '../../core/explain/calls/index.ts';
import { shortName } from '../../core/explain/timeline/index.ts';
import { Button, Dialog, Field, Input, Menu, MenuItem, MenuLabel, MenuSeparator } from '../ui/index.ts';
import styles from './MoreCommands.module.css';
import { runCommand, useCanRun } from './run-command.ts';

const MOST_PROTOTYPES = 8;
const WEB_SCOPES = ['request', 'session'] as const;

interface Props {
  catalog: Catalog;
  bean: CallableBean;
}

/** What can be done to a container, besides calling a method. */
export function MoreCommands({ catalog, bean }: Props): ReactNode {
  const canRun = useCanRun();
  const [isPublishing, setPublishing] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <Button size="sm" disabled={!canRun}>
            More <ChevronDown aria-hidden />
          </Button>
        }
      >
        <Items catalog={catalog} bean={bean} onPublish={() => setPublishing(true)} />
      </Menu>
      {isPublishing && <PublishDialog catalog={catalog} bean={bean} onClose={() => setPublishing(false)} />}
    </>
  );
}

function Items({ catalog, bean: { name, context }, onPublish }: Props & { onPublish(): void }): ReactNode {
  const { language } = catalog;
  const lookUp = `context.getBean(${JSON.stringify(name)})`;
  const prototypes = catalog.prototypes().slice(0, MOST_PROTOTYPES);
  return (
    <>
      <MenuItem
        icon={Equal}
        onSelect={() =>
          runCommand({ kind: 'evaluate', context, language, code: `${lookUp} ${language ? '==' : '==='} ${lookUp}` })
        }
      >
        Get {shortName(name)} twice, and compare
      </MenuItem>
      <MenuItem icon={Megaphone} onSelect={onPublish}>
        Publish an event…
      </MenuItem>
      <MenuSeparator />
      {WEB_SCOPES.map((scope) => {
        const isActive = catalog.isActive(scope);
        return (
          <MenuItem
            key={scope}
            icon={isActive ? LogOut : LogIn}
            onSelect={() => runCommand({ kind: isActive ? 'end' : 'begin', context, scope })}
          >
            {isActive ? 'End the' : 'Begin a'} {scope}
          </MenuItem>
        );
      })}
      {prototypes.length > 0 && (
        <>
          <MenuSeparator />
          <MenuLabel>The container never destroys a prototype by itself</MenuLabel>
        </>
      )}
      {prototypes.map(({ bean, instance, label }) => (
        <MenuItem
          key={instance}
          icon={Trash2}
          onSelect={() => runCommand({ kind: 'destroy', context: bean.context, bean: bean.name, instance })}
        >
          Destroy {label}
        </MenuItem>
      ))}
    </>
  );
}

function PublishDialog({ catalog, bean: { context }, onClose }: Props & { onClose(): void }): ReactNode {
  const [samples] = useState(() => [...catalog.eventClasses().map((name) => constructionOf(catalog, name)), '"hello"']);
  const [code, setCode] = useState(samples[0]);
  const input = useRef<HTMLInputElement>(null);

  function publish(event: FormEvent): void {
    event.preventDefault();
    // React would pass it on, out of the dialog, to the form that calls a method.
    event.stopPropagation();
    runCommand({ kind: 'publish', context, language: catalog.language, code });
    onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Publish an event"
      description="Any object can be an event. Each listener for its type receives it."
    >
      <form className={styles.publish} onSubmit={publish}>
        <Field label="Event" hint={`A ${catalog.language ? 'Java' : 'TypeScript'} expression`}>
          <Input ref={input} mono required value={code} onChange={({ target }) => setCode(target.value)} />
        </Field>
        <div className={styles.samples}>
          {samples.length > 1 &&
            samples.map((sample) => (
              <Button key={sample} size="sm" onClick={() => (setCode(sample), input.current?.focus())}>
                <code>{sample.replace(/\(.*/, '')}</code>
              </Button>
            ))}
        </div>
        <Button type="submit" variant="primary">
          Publish
        </Button>
      </form>
    </Dialog>
  );
}
