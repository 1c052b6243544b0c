import { resetSystem, runShutdownHooks } from '../lang/jdk/index.ts';
import { createConsole } from './console.ts';
import { Run } from './run.ts';
import type { Session, SessionOptions, Workspace } from './types.ts';

export async function runWorkspace(workspace: Workspace, { onEvent, onOutput }: SessionOptions = {}): Promise<Session> {
  const run = new Run(workspace, onEvent);
  const console = createConsole(onOutput);
  run.enter();
  resetSystem(new Map(run.settings.systemProperties), console);
  run.announce(true);
  const succeeded =
    run.program.succeeded &&
    (await run.attemptAsync({ type: 'stage', stage: 'main' }, () => run.program.load(run.loader, console)?.()));
  return {
    succeeded,
    execute: () => Promise.reject(new Error('Commands wait for core/context.')),
    matchPointcut: () => ({ error: { message: 'Pointcuts wait for core/aop.', column: 1 } }),
    async exit() {
      run.enter();
      run.attempt({ type: 'stage', stage: 'shutdown-hooks' }, () => {
        const failures = runShutdownHooks();
        if (failures.length > 0) throw failures[0];
      });
    },
  };
}
