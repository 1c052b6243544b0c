import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../calls/run-command.ts';
import { showTab, useRun, useView, useWorkspace } from '../state/index.ts';
import { Button, useIsPhone } from '../ui/index.ts';
import styles from './Suggestion.module.css';

/** The one thing to try first. It is there until the user has given a command. */
export function Suggestion(): ReactNode {
  const suggestion = useWorkspace((workspace) => workspace.suggestion);
  const isPhone = useIsPhone();
  const bean = suggestion && 'bean' in suggestion.command ? suggestion.command.bean : undefined;
  const applies = useRun(
    ({ status, stale, commands, index }) =>
      (status === 'ready' || status === 'booting') &&
      !stale &&
      commands.length === 0 &&
      index.ofType('defined').some((event) => bean === undefined || event.bean === bean),
  );
  if (!suggestion || !applies) return null;

  function run(): void {
    // A phone stays on the graph, where the call is played too.
    if (isPhone) useView.setState({ bottomTab: 'calls' });
    else showTab('calls');
    runCommand(suggestion!.command);
  }

  return (
    <div className={styles.suggestion}>
      <Button variant="primary" icon={Play} onClick={run}>
        Call <code>{suggestion.label}</code>
      </Button>
      {suggestion.hint}
    </div>
  );
}
