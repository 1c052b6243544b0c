import { essentialProblems } from '../../core/explain/problems/essentials.ts';
import { TraceIndex } from '../../core/explain/trace-index.ts';
import type { Problem } from '../../core/trace/events.ts';
import { hasJava, type Command, type PointcutAnswer, type Workspace } from '../../core/workspace/types.ts';
import { parseCommand, withParsedSources } from '../java/parse.ts';
import { likelyPacks } from '../sandbox/download.ts';
import type { Ending, Sandbox } from '../sandbox/sandbox.ts';
import { noteRun, takeSandbox } from '../sandbox/spare.ts';
import { stoppedProblem } from '../sandbox/stopped.ts';
import { hasBeans, isHalfTyped } from './half-typed.ts';
import { noteHang, suspectDuring } from './hangs.ts';
import { progressOf, useReading } from './reading.ts';
import { useRun, type RunState } from './run.ts';
import { beanOf, useView } from './view.ts';

/** How often events from timers and promises reach the screen. */
const LATE_EVENTS_MS = 200;
/** A boot that is over sooner shows no progress. */
const PROGRESS_MS = 700;
/** Looking for the problems in a trace of more events would keep the new graph waiting. */
const MANY_EVENTS = 10_000;
const DRAWING_MS = 100;

let problemsOf = essentialProblems;
let loading: Promise<void> | undefined;

/** The page's first graph does not wait for the rest of the checks. If they cannot be had, the next run tries again. */
function loadAllChecks(): Promise<void> {
  return (loading ??= import('../../core/explain/problems/index.ts').then(
    (all) => void (problemsOf = all.problemsOf),
    () => (loading = undefined),
  ));
}

/** One run in its sandbox. It writes to the stores until it is disposed of. */
export class LiveRun {
  /** The commands that were asked for, with one that hung. */
  readonly asked: Command[] = [];
  #sandbox: Sandbox;
  readonly #isSecondHand: boolean;
  readonly #done: Command[] = [];
  #succeeded = false;
  #ending: Ending | null = null;
  #shown = false;
  #stale = false;
  #disposed = false;
  #lateEvents: ReturnType<typeof setTimeout> | undefined;

  /** It disposes of the run that it `replaces`, but takes over a sandbox that has only read, which has the project in it. */
  constructor(
    readonly workspace: Workspace,
    readonly seconds: number,
    replaces?: LiveRun,
  ) {
    this.#isSecondHand = replaces !== undefined && replaces.#sandbox.hasOnlyRead && hasJava(workspace.files);
    this.#sandbox = this.#isSecondHand ? replaces!.#sandbox : takeSandbox(likelyPacks(workspace.files));
    if (this.#isSecondHand) replaces!.#disposed = true;
    else replaces?.dispose();
  }

  /** Boots and replays `commands`. Gives false if another run took its place meanwhile. */
  async start(commands: Command[]): Promise<boolean> {
    this.asked.push(...commands);
    const checks = hasJava(this.workspace.files) ? loadAllChecks() : undefined;
    const parsed = await withParsedSources(this.workspace, () => !this.#disposed);
    if (this.#isSecondHand) await this.#awaitTurn();
    if (this.#disposed) return false;
    await suspectDuring(this.workspace, this.#bootAndReplay(parsed, commands));
    if (!this.#ending) noteHang(this.workspace, false);
    if (checks) await checks;
    await this.#publishFirst();
    if (problemsOf === essentialProblems)
      setTimeout(() => void loadAllChecks().then(() => this.#recheck()), LATE_EVENTS_MS);
    return !this.#disposed;
  }

  /** Gives the id of the command's span. */
  async execute(command: Command): Promise<number | undefined> {
    this.asked.push(command);
    useRun.setState({ busy: true });
    await this.#send(command);
    this.#publish();
    return this.#disposed ? undefined : useRun.getState().index.ofType('command').at(-1)?.id;
  }

  async match(expression: string): Promise<PointcutAnswer | undefined> {
    return (await this.#sandbox.ask({ ask: 'match', expression }))?.pointcut;
  }

  /** If it is not on the screen yet, it never will be. Its sandbox is left for the run that replaces it. */
  withhold(): void {
    this.#disposed ||= !this.#shown;
  }

  dispose(): void {
    this.#disposed = true;
    this.#sandbox.dispose();
  }

  /** The run before may still be under way, and may yet turn out to run code. */
  async #awaitTurn(): Promise<void> {
    if (this.#sandbox.hasOnlyRead) await this.#sandbox.ask({ ask: 'ping' });
    if (this.#disposed || this.#sandbox.hasOnlyRead) return;
    this.#sandbox.dispose();
    this.#sandbox = takeSandbox(likelyPacks(this.workspace.files));
  }

  async #bootAndReplay(parsed: Workspace, commands: Command[]): Promise<void> {
    const progress = setInterval(
      () => useReading.setState(this.#sandbox.hasOnlyRead ? progressOf(this.#sandbox.inbox.events) : null, true),
      PROGRESS_MS,
    );
    const answer = await this.#sandbox.run(parsed, this.seconds, {
      onEvents: () => this.#publishSoon(),
      onEnd: (ending) => {
        this.#ending = ending;
        if (ending.why === 'timeout') noteHang(this.workspace, true);
        if (this.#shown) this.#publish();
      },
    });
    clearInterval(progress);
    useReading.setState(null, true);
    if (answer?.packs) noteRun(answer.packs, parsed.files);
    this.#succeeded = answer?.succeeded ?? false;
    for (const command of this.#disposed ? [] : commands) await this.#send(command);
  }

  async #send(command: Command): Promise<void> {
    const parsed = await parseCommand(command);
    if (await this.#sandbox.ask({ ask: 'execute', command, parsed })) this.#done.push(command);
  }

  /** Only the problems change, so the picture and the step stay as they are. */
  #recheck(): void {
    const { index, stop } = useRun.getState();
    if (!this.#disposed && !this.#stale)
      useRun.setState({ problems: [...problemsOf(index, this.workspace.files), ...(stop ? [stop] : [])] });
  }

  #publishSoon(): void {
    if (!this.#shown || useRun.getState().busy) return;
    // A long trace takes a while to index, so it is shown less often.
    this.#lateEvents ??= setTimeout(() => this.#publish(), LATE_EVENTS_MS + this.#sandbox.inbox.events.length / 50);
  }

  #publish(): void {
    if (this.#disposed) return;
    const index = this.#indexNow();
    this.#show(index, this.#outcomeOf(index));
  }

  /** After an edit of a large workspace the graph is drawn first, and the run counts as booting until it is checked. */
  async #publishFirst(): Promise<void> {
    if (this.#disposed) return;
    const before = useRun.getState();
    const index = this.#indexNow();
    // What fails after a change of settings alone, such as another main class, is not half typed.
    const isEdited = before.files !== this.workspace.files;
    this.#stale = isEdited && !this.#succeeded && !this.#ending && isHalfTyped(index, before.index);
    if (this.#stale || !hasBeans(before.index) || index.events.length < MANY_EVENTS)
      return this.#show(index, this.#outcomeOf(index));
    this.#show(index, { stale: false, problems: withoutSteps(before.problems) });
    // React renders before the first timer. The second leaves time for the layout and a frame.
    await new Promise((drawn) => setTimeout(() => setTimeout(drawn, DRAWING_MS)));
    if (!this.#disposed && useRun.getState().index === index) useRun.setState(this.#outcomeOf(index));
  }

  #indexNow(): TraceIndex {
    clearTimeout(this.#lateEvents);
    this.#lateEvents = undefined;
    return new TraceIndex([...this.#sandbox.inbox.events]);
  }

  #outcomeOf(index: TraceIndex): Partial<RunState> {
    const stop = this.#ending && stoppedProblem(index, this.#ending, this.#sandbox.inbox.upToDate);
    const problems = [...problemsOf(index, this.workspace.files), ...(stop ? [stop] : [])];
    return {
      status: stop ? 'stopped' : this.#succeeded ? 'ready' : 'failed',
      stale: this.#stale,
      problems: this.#stale ? withoutSteps(problems) : problems,
      checkedFiles: this.workspace.files,
      stop,
      busy: !stop && this.asked.length > this.#done.length,
    };
  }

  #show(index: TraceIndex, outcome: Partial<RunState>): void {
    const before = useRun.getState();
    const isFirst = !this.#shown;
    this.#shown = true;
    if (this.#stale) return useRun.setState(outcome);
    // Another main class is another program, and not an edit of this one.
    const isSameProgram = index.ofType('java').at(0)?.main === before.index.ofType('java').at(0)?.main;
    // Without an edit, two runs differ only in how far they got.
    const isChanged = before.files !== this.workspace.files || before.settings !== this.workspace.settings;
    const previous = isChanged && isSameProgram && hasBeans(before.index) ? before.index : null;
    const succession = isFirst && { number: before.number + 1, previous };
    // No step may point past the trace, even for the moment between the two stores' updates.
    if (isFirst) useView.setState(({ step }) => ({ step: Math.min(step, index.events.length - 1), playing: false }));
    const { files, settings } = this.workspace;
    useRun.setState({ ...outcome, ...succession, index, files, settings, commands: [...this.#done] });
    followTrace(index, isFirst ? undefined : before.index);
  }
}

/** For problems that are shown beside another run's trace. */
function withoutSteps(problems: Problem[]): Problem[] {
  return problems.map(({ step, ...problem }) => problem);
}

/** Moves to the end of a new trace, and stays at the end of one that has grown. */
function followTrace(index: TraceIndex, grownFrom: TraceIndex | undefined): void {
  const { step, selection } = useView.getState();
  const last = index.events.length - 1;
  if (grownFrom) return useView.setState({ step: step === grownFrom.events.length - 1 ? last : step });
  const bean = beanOf(selection, index);
  const survives = selection?.kind === 'line' || (selection?.kind !== 'event' && bean && index.ofBean(bean).length > 0);
  useView.setState({ step: last, selection: survives ? selection : null });
}
