// The trace of the pinned run. One that came in a link or a draft is run again, in a sandbox of its own.
import { useEffect, useReducer } from 'react';
import type { ComparedRun } from '../../core/explain/compare/index.ts';
import { problemsOf } from '../../core/explain/problems/index.ts';
import { TraceIndex } from '../../core/explain/trace-index.ts';
import type { PinnedRun } from '../formats/snapshot.ts';
import { parseCommand, withParsedSources } from '../java/parse.ts';
import { likelyPacks } from '../sandbox/download.ts';
import type { Ending } from '../sandbox/sandbox.ts';
import { takeSandbox } from '../sandbox/spare.ts';
import { stoppedProblem } from '../sandbox/stopped.ts';
import { hungBefore, noteHang, suspectDuring } from '../state/hangs.ts';
import type { RunStatus } from '../state/index.ts';

export interface Outcome extends ComparedRun {
  status: RunStatus;
}

/** A run on the screen can be given more time when it is stopped. This one has that time from the start. */
const SECONDS = 30;

const outcomes = new WeakMap<PinnedRun, Outcome>();
const begun = new WeakMap<PinnedRun, Promise<Outcome>>();

export function outcomeOf({ index, problems, status }: Outcome): Outcome {
  return { index, problems, status };
}

export function rememberOutcome(pinned: PinnedRun, outcome: Outcome): void {
  outcomes.set(pinned, outcome);
}

/** Whether it hung on an earlier page, and so must not run unasked. */
export function isSuspect(pinned: PinnedRun): boolean {
  return !begun.has(pinned) && !outcomes.has(pinned) && hungBefore(pinned);
}

/** Nothing, until it has run. */
export function usePinnedOutcome(pinned: PinnedRun, mayRun: boolean): Outcome | undefined {
  const [, render] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    if (!mayRun || outcomes.has(pinned)) return;
    if (!begun.has(pinned)) begun.set(pinned, runAside(pinned));
    void begun.get(pinned)!.then((outcome) => (rememberOutcome(pinned, outcome), render()));
  }, [pinned, mayRun]);
  return outcomes.get(pinned);
}

async function runAside({ files, settings, commands = [] }: PinnedRun): Promise<Outcome> {
  const workspace = { files, settings };
  const sandbox = takeSandbox(likelyPacks(files));
  const parsed = await withParsedSources(workspace, () => true);
  let ending: Ending | undefined;

  async function bootAndReplay(): Promise<boolean> {
    const answer = await sandbox.run(parsed, SECONDS, { onEvents() {}, onEnd: (why) => (ending = why) });
    for (const command of commands) await sandbox.ask({ ask: 'execute', command, parsed: await parseCommand(command) });
    return answer?.succeeded ?? false;
  }

  const succeeded = await suspectDuring(workspace, bootAndReplay());
  noteHang(workspace, ending?.why === 'timeout');
  sandbox.dispose();
  const index = new TraceIndex([...sandbox.inbox.events]);
  const stops = ending ? [stoppedProblem(index, ending, sandbox.inbox.upToDate)] : [];
  const status = ending ? 'stopped' : succeeded ? 'ready' : 'failed';
  return { index, problems: [...problemsOf(index, files), ...stops], status };
}
