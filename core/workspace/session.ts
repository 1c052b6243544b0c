import type { BeanFactory } from '../beans/index.ts';
import { resetSystem, runShutdownHooks, SystemExit, threads, virtualTime } from '../jdk/index.ts';
import { causeChain, Halt } from '../lang/index.ts';
import { tracer, untraced } from '../trace/index.ts';
import { RequestContextHolder } from '../web/index.ts';
import { boot } from './boot.ts';
import { Commands, labelOf } from './commands.ts';
import { createConsole } from './console.ts';
import { loadPacks, packsFor, type PackName } from './packs.ts';
import { matchPointcut } from './pointcuts.ts';
import { Run } from './run.ts';
import { reportFurtherErrors, reportFurtherWiring } from './survey.ts';
import { hasJava, type Session, type SessionOptions, type Workspace } from './types.ts';

/** Its Java and YAML files count only if they have been parsed. */
export async function runWorkspace(workspace: Workspace, { onEvent, onOutput }: SessionOptions = {}): Promise<Session> {
  await loadPacks(packsFor(workspace));
  const run = new Run(workspace, onEvent, true);
  const console = createConsole(onOutput, hasJava(workspace.files));
  resetSystem(run.systemProperties, console);
  RequestContextHolder.resetRequestAttributes();
  run.enter();
  run.announce();
  const isSound = run.problems.every(({ severity }) => severity !== 'error');
  const succeeded = isSound && (await start(run, console)) && !run.exitStatus;

  const commands = new Commands(run, console);
  let count = 0;
  // Spans nest, so a command waits for the one before it.
  let previous: Promise<unknown> = Promise.resolve();
  const inTurn = async (work: () => unknown, needs: PackName[] = []): Promise<void> => {
    await (previous = previous.then(() => loadPacks(needs)).then(() => (run.enter(), work())));
  };
  return {
    succeeded,
    exitStatus: run.exitStatus,
    execute: (command) =>
      inTurn(
        () => {
          const context = commands.target(command.context)?.parts.trace.context;
          return run.attemptAsync({ type: 'command', index: count++, label: labelOf(command), context }, () =>
            withThreads(() => commands.perform(command), false),
          );
        },
        'code' in command || 'args' in command ? ['typescript'] : [],
      ),
    matchPointcut(expression) {
      run.enter();
      return untraced(() => matchPointcut(expression, commands.open));
    },
    exit: () => inTurn(() => run.attempt({ type: 'stage', stage: 'shutdown-hooks' }, shutDown)),
  };
}

async function start(run: Run, console: object): Promise<boolean> {
  const { loader, typescript } = run;
  const declared = typescript?.main;
  const MAIN = { type: 'stage', stage: 'main' } as const;
  const afterMain = (succeeded: boolean): boolean => (succeeded || reportFurtherWiring(run), succeeded);
  const java = run.java?.program;
  const javaMain = run.java?.plan.main;
  if (java && javaMain && (!declared || run.settings.main)) {
    return run
      .attemptAsync({ ...MAIN, source: javaMain.type.source }, () => {
        run.load(console);
        untilExit(run, () => withThreads(() => java.start(loader.resolve(javaMain.name)), true));
      })
      .then(afterMain);
  }
  if (declared?.takesContext === false)
    return run
      .attemptAsync({ ...MAIN, source: declared.source }, () => withThreads(run.load(console)!, true))
      .then(afterMain);

  let main: ((context: BeanFactory) => unknown) | undefined;
  let container: BeanFactory | undefined;
  const error = run.attempt({ type: 'stage', stage: 'boot' }, () => {
    main = run.load(console);
    container = boot(run);
  });
  if (error && !run.isOnlyRead) reportFurtherErrors(run, error);
  if (!container || !main) return container !== undefined;
  loader.standIns = false;
  const succeeded = await run.attemptAsync({ ...MAIN, source: declared!.source }, () =>
    withThreads(() => main!(container!), true),
  );
  loader.standIns = true;
  return succeeded;
}

/** `System.exit` ends the program, from however deep. */
function untilExit(run: Run, work: () => unknown): void {
  try {
    work();
  } catch (error) {
    const exit = causeChain(error).find((each) => each instanceof SystemExit);
    if (!exit) throw error;
    run.exitStatus = exit.status;
  }
}

/** The threads that `work` starts have their turn when it is over, even if it has failed. */
function withThreads(work: () => unknown, isMain: boolean): unknown {
  const before = virtualTime();
  function finish(): void {
    threads().finish?.(isMain);
    if (virtualTime() > before) tracer?.emit({ type: 'clock', clock: Math.round(virtualTime()) });
  }
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    if (!(error instanceof Halt)) finish();
    throw error;
  }
  if (result instanceof Promise) return result.finally(finish);
  finish();
  return result;
}

function shutDown(): void {
  const failures = runShutdownHooks();
  if (failures.length > 0) throw failures[0];
}
