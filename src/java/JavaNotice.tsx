import { Coffee } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EventOf, Startable } from '../../core/trace/events.ts';
import { hasJava } from '../../core/workspace/types.ts';
import { useReading } from '../state/reading.ts';
import { cancelReading, changeSettings, reveal, useRun, useWorkspace } from '../state/index.ts';
import { Button, Select } from '../ui/index.ts';
import styles from './JavaNotice.module.css';
import { useParsing } from './parse.ts';

/** An edit parses one file, which is over before a bar could be read. */
const FEW_FILES = 10;

/** Shows the progress of reading, and then says whether Java is run or only read, and from which class. */
export function JavaNotice(): ReactNode {
  const isJava = useWorkspace(({ files }) => hasJava(files));
  const isBooting = useRun(({ status }) => status === 'booting');
  const java = useRun(({ index }) => index.ofType('java').at(0));
  const parsing = useParsing();
  const reading = useReading();
  const isParsing = parsing.total > FEW_FILES;
  if (isBooting && (isParsing || reading)) {
    const [done, total] = isParsing ? [parsing.done, parsing.total] : [reading!.wired, reading!.defined];
    const share = `${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
    return (
      <div role="group" aria-label="Reading" className={styles.notice}>
        {isParsing ? `Reading Java: ${share} files` : total > 0 ? `Wiring: ${share} beans` : 'Finding the classes'}
        <progress
          aria-label={isParsing ? 'Java files read' : 'Beans wired'}
          max={total}
          value={total > 0 ? done : undefined}
        />
        <Button size="sm" onClick={cancelReading}>
          Cancel
        </Button>
      </div>
    );
  }
  if (!isJava || !java) return null;
  return (
    <div role="group" aria-label="Java" className={styles.notice}>
      <Coffee aria-hidden />
      <Mode java={java} />
      {java.mains.length > 1 && <MainPicker java={java} />}
    </div>
  );
}

function Mode({ java }: { java: EventOf<'java'> }): ReactNode {
  const { mode, reason, mains, main } = java;
  const setting = useWorkspace(({ settings }) => settings.java);
  const isUnchosen = mode === 'run' && mains.length > 1 && !main && !bootedOf(java);
  const choice = mains.some(isWeb)
    ? `There are ${mains.length} applications`
    : `${mains.length} classes have a main method`;
  return (
    <>
      <p className={styles.text}>
        <strong>{mode === 'run' ? 'Java runs.' : 'Java is read, not run.'}</strong>{' '}
        {isUnchosen ? `${choice}. Choose one to start it.` : reason}
      </p>
      {setting !== 'auto' ? (
        <Button size="sm" variant="ghost" onClick={() => changeSettings({ java: 'auto' })}>
          Decide automatically
        </Button>
      ) : (
        mode === 'read' && (
          <Button size="sm" onClick={() => changeSettings({ java: 'run' })}>
            Run it anyway
          </Button>
        )
      )}
    </>
  );
}

function MainPicker({ java }: { java: EventOf<'java'> }): ReactNode {
  const { mains, main = '' } = java;
  const wanted = useWorkspace(({ settings }) => settings.main);
  // The run that is shown lags behind a choice, and the setting may hold a simple name.
  const chosen = wanted === '' || mains.some(({ name }) => name === wanted) ? wanted : main;
  const booted = bootedOf(java);
  const isAmongApplications = booted !== undefined || mains.some(isWeb);
  const value = chosen || booted || '';

  function choose(name: string): void {
    changeSettings({ main: name });
    const source = mains.find((each) => each.name === name)?.source;
    if (source) reveal(source);
  }

  return (
    <label className={styles.picker} data-unchosen={value === '' || undefined}>
      {isAmongApplications ? 'Application' : 'Main class'}
      <Select value={value} onChange={({ target }) => choose(target.value)}>
        {(!isAmongApplications || value === '') && <option value="">None: boot the beans</option>}
        {mains.map((each) => (
          <option key={each.name} value={each.name}>
            {labelOf(each)}
          </option>
        ))}
      </Select>
    </label>
  );
}

const isWeb = ({ web }: Startable): boolean => web !== undefined;

/** The application that has started without a `main`, as a web application does, and any that is only read. */
function bootedOf({ mode, mains, project }: EventOf<'java'>): string | undefined {
  return mains.find((each) => each.name === project?.application?.name && (mode === 'read' || isWeb(each)))?.name;
}

/** The simple name comes first, since a narrow list cuts off the end. */
function labelOf({ name, web }: Startable): string {
  if (web) {
    const module = name.split('/src/')[0].replace(/^src\/.*/, 'The project');
    return `${module} · ${web === 'overlay' ? 'WAR overlay' : 'web.xml'}`;
  }
  const [, owner] = /^(.*)[.$]/.exec(name) ?? [];
  return owner ? `${name.slice(owner.length + 1)} · ${owner}` : name;
}
