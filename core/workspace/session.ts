import type { BeanFactory } from '../beans/index.ts';
import type { JavaUnit } from '../java/unit.ts';
import { runShutdownHooks, SystemExit, threads, virtualTime } from '../jdk/index.ts';
import { causeChain, Halt } from '../lang/index.ts';
import { tracer, untraced } from '../trace/index.ts';
import { boot } from './boot.ts';
import { Commands, labelOf } from './commands.ts';
import { createConsole } from './console.ts';
import { javaFileOf } from './java-commands.ts';
import { loadPacks, packsFor } from './packs.ts';
import { matchPointcut } from './pointcuts.ts';
import { Run } from './run.ts';
import { reportFurtherErrors, reportFurtherWiring } from './survey.ts';
import { inTurn } from './turns.ts';
import { hasJava, type Command, type Session, type SessionOptions, type Workspace } from './types.ts';

/** Its Java and YAML files count only if they have been parsed. */
export function runWorkspace(workspace: Workspace, { onEvent, onOutput }: SessionOptions = {}): Promise<Session> {
  return inTurn(async () => {
    await loadPacks(packsFor(workspace));
    const run = new Run(workspace, onEvent, true, createConsole(onOutput, hasJava(workspace.files)));
    run.enter();
    run.begin();
    const isSound = run.problems.every(({ severity }) => severity !== 'error');
    return sessionOf(run, isSound && (await start(run)) && !run.exitStatus);
  });
}

function sessionOf(run: Run, succeeded: boolean): Session {
  const commands = new Commands(run);
  let count = 0;
  return {
    succeeded,
    exitStatus: run.exitStatus,
    execute: (command: Command, parsed: JavaUnit | undefined = parseHere(command, run.workspace)) =>
      inTurn(async () => {
        const isJava = run.java && parsed && !parsed.failure;
        if (!isJava && ('code' in command || 'args' in command)) await loadPacks(['typescript']);
        run.enter();
        const context = commands.target(command.context)?.spi.contextId;
        await run.attemptAsync({ type: 'command', index: count++, label: labelOf(command), context }, () =>
          withThreads(() => commands.perform(command, parsed), false),
        );
      }),
    matchPointcut: (expression) => run.visit(() => untraced(() => matchPointcut(expression, commands.open))),
    exit: () =>
      inTurn(() => {
        run.enter();
        run.attempt({ type: 'stage', stage: 'shutdown-hooks' }, shutDown);
      }),
  };
}

function parseHere(command: Command, { parseJava }: Workspace): JavaUnit | undefined {
  const file = javaFileOf(command);
  return file && parseJava?.(file.path, file.text);
}

async function start(run: Run): Promise<boolean> {
  const { loader, typescript } = run;
  const declared = typescript?.main;
  const MAIN = { type: 'stage', stage: 'main' } as const;
  const afterMain = (succeeded: boolean): boolean => (succeeded || reportFurtherWiring(run), succeeded);
  const java = run.java?.program;
  const javaMain = run.java?.plan.main;
  if (java && javaMain && (!declared || run.settings.main)) {
    return run
      .attemptAsync({ ...MAIN, source: javaMain.type.source }, () => {
        run.load();
        untilExit(run, () => withThreads(() => java.start(loader.resolve(javaMain.name)), true));
      })
      .then(afterMain);
  }
  if (declared?.takesContext === false)
    return run.attemptAsync({ ...MAIN, source: declared.source }, () => withThreads(run.load()!, true)).then(afterMain);

  let main: ((context: BeanFactory) => unknown) | undefined;
  let container: BeanFactory | undefined;
  const error = run.attempt({ type: 'stage', stage: 'boot' }, () => {
    main = run.load();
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
