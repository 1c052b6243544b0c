import { AtSign, CodeXml, Coffee, GraduationCap, Layers, Power, Settings2, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { chooseLanguage, chosenLanguage, LANGUAGES } from '../example/language.ts';
import { exampleIn } from '../example/open.ts';
import { withOpener } from '../open/gestures.ts';
import type { Opening } from '../state/index.ts';
import { MenuItem, MenuLabel, MenuSeparator, toast } from '../ui/index.ts';
import { LESSON, openingOf, TEMPLATES } from './catalogue.ts';
import styles from './NewItems.module.css';

const ICONS: Record<string, LucideIcon> = {
  xml: CodeXml,
  annotations: AtSign,
  configuration: Settings2,
  aspect: Layers,
  boot: Power,
};

export default function NewItems(): ReactNode {
  const [language, setLanguage] = useState(chosenLanguage() ?? 'java');
  const openCafe = (): void =>
    void exampleIn(language).then(open, () =>
      toast('That could not be downloaded. Check the connection, and reload.', { tone: 'error' }),
    );
  return (
    <>
      <Radix.RadioGroup aria-label="Language" className={styles.languages} value={language}>
        {LANGUAGES.map(([each, label]) => (
          <Radix.RadioItem
            key={each}
            value={each}
            className={styles.language}
            onSelect={(event) => {
              // The menu stays open.
              event.preventDefault();
              chooseLanguage(each);
              setLanguage(each);
            }}
          >
            {label}
          </Radix.RadioItem>
        ))}
      </Radix.RadioGroup>
      {TEMPLATES.map((template) => (
        <MenuItem
          key={template.id}
          icon={ICONS[template.id]}
          hint={template.hint}
          onSelect={() => open(openingOf(template, language))}
        >
          {template.title}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={GraduationCap} hint={LESSON.hint} onSelect={() => open(openingOf(LESSON, language))}>
        {LESSON.title}
      </MenuItem>
      <MenuItem icon={Coffee} hint="the first example" onSelect={openCafe}>
        Café
      </MenuItem>
      <MenuLabel>What you have changed stays in Drafts.</MenuLabel>
    </>
  );
}

function open(opening: Opening): void {
  withOpener(({ replaceWorkspace }) => replaceWorkspace(opening));
}
