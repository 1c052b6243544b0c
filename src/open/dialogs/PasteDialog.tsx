import { useState, type ReactNode } from 'react';
import { objectionTo, tidyPath } from '../../editor/files/paths.ts';
import { Button, Dialog, Field, Input, TextArea } from '../../ui/index.ts';
import { addText, openText } from '../opener.ts';
import { likelyPath } from '../pasted.ts';
import { ask, useOpen } from '../state.ts';
import styles from './dialogs.module.css';

const EXAMPLE = '<bean id="shop" class="com.acme.Shop">\n  <property name="till" ref="till"/>\n</bean>';

export function PasteDialog(): ReactNode {
  const text = useOpen((state) => state.pasted);
  const [typedPath, setTypedPath] = useState<string>();
  const shownPath = typedPath ?? likelyPath(text);
  const path = tidyPath(shownPath);
  const objection = objectionTo(path, []);
  const isBlocked = text.trim() === '' || objection !== undefined;

  async function submit(take: typeof openText): Promise<void> {
    await take(text, path);
    if (useOpen.getState().question === null) useOpen.setState({ pasted: '' });
  }

  const footer = (
    <>
      <Button disabled={isBlocked} onClick={() => submit(addText)}>
        Add to this workspace
      </Button>
      <Button variant="primary" disabled={isBlocked} onClick={() => submit(openText)}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog
      open
      wide
      onOpenChange={() => ask(null)}
      title="Paste XML or code"
      description="A whole file, or a few loose beans. A class that is not here gets a stand-in."
      footer={footer}
    >
      <div className={styles.stack}>
        <Field label="Text">
          <TextArea
            mono
            rows={12}
            wrap="off"
            value={text}
            placeholder={EXAMPLE}
            onChange={({ target }) => useOpen.setState({ pasted: target.value })}
          />
        </Field>
        <Field label="File name" error={objection}>
          <Input mono value={shownPath} onChange={({ target }) => setTypedPath(target.value)} />
        </Field>
      </div>
    </Dialog>
  );
}
