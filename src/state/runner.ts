// Opens workspaces, boots them, and passes commands to the run that is alive.
import { DEFAULT_SETTINGS, type Command, type PointcutAnswer, type Workspace } from '../../core/workspace/types.ts';
import type { Additions } from '../formats/snapshot.ts';
import { withParsedSources } from '../java/parse.ts';
import { LESSON_FILE } from '../lessons/format/style.ts';
import { downloadPacks, likelyPacks } from '../sandbox/download.ts';
import { PATIENCE_SECONDS } from '../sandbox/sandbox.ts';
import { prepareSpares } from '../sandbox/spare.ts';
import { hungBefore } from './hangs.ts';
import { LiveRun } from './live-run.ts';
import { usePreferences } from './preferences.ts';
import { looksLikeProject } from './project.ts';
import { canExecute, NO_RUN, useRun } from './run.ts';
import { pauseAfterEdit } from './typing.ts';
import { revealQuietly, useView, type BottomTab } from './view.ts';
import {
  charactersIn,
  fileOfClass,
  fileToShow,
  inThisWorkspace,
  shownFiles,
  useWorkspace,
  type Origin,
  type WorkspaceState,
} from './workspace.ts';

/** The new graph is drawn first. */
const PAUSE_BEFORE_SPARE_MS = 120;
const LONGER_FACTOR = 6;

export interface Opening extends Workspace, Additions {
  name: string;
  origin: Origin;
  openFile?: string;
  hidesLesson?: boolean;
  suggestion?: WorkspaceState['suggestion'];
  /** These are replayed after the boot. */
  commands?: Command[];
  bottomTab?: BottomTab;
}

let live: LiveRun | undefined;
let pendingBoot: ReturnType<typeof setTimeout> | undefined;
/** The workspace that has not been allowed to run yet, with the commands that it will replay. */
let held: Opening | undefined;
let sparesWanted = 1;
let mustWait = (): boolean => false;

/** `test` is asked about each workspace that is opened. One that must wait runs only on `boot`, and not on an edit. */
export function waitToRunWhile(test: () => boolean): void {
  mustWait = test;
}

/** Replaces the workspace and boots it. It resolves when the run is on the screen. */
export async function openWorkspace(opening: Opening): Promise<void> {
  const { name, origin, files, suggestion = null } = opening;
  const isProject = looksLikeProject(files);
  // A link or a draft says where it was left.
  const isNewProject = isProject && opening.openFile === undefined;
  const { bottomTab = isNewProject ? 'problems' : 'lifecycle' } = opening;
  const settings = { ...DEFAULT_SETTINGS, ...opening.settings };
  const { guide, pinned, hidesLesson = files.some(({ path }) => path === LESSON_FILE) } = opening;
  const application = isNewProject ? files.find(({ text }) => /^@SpringBootApplication/m.test(text)) : undefined;
  const openFile = fileToShow(
    shownFiles({ files, hidesLesson }),
    opening.openFile ?? fileOfClass(files, settings.main) ?? application?.path,
  );
  clearTimeout(pendingBoot);
  live?.dispose();
  live = undefined;
  useView.setState({ step: -1, playing: false, selection: null, revealed: null, pointcut: null, bottomTab });
  useRun.setState(NO_RUN);
  const workspace = {
    name,
    origin,
    files,
    settings,
    guide,
    pinned,
    openFile,
    hidesLesson,
    suggestion,
    isProject,
  };
  useWorkspace.setState(({ opened }) => ({ opened: opened + 1, ...workspace }));
  // Waiting comes first, because a lesson shows its answer in every other state.
  const status = mustWait() ? 'waiting' : hungBefore(opening) && 'held';
  if (status) {
    held = opening;
    return useRun.setState({ status });
  }
  const showApplication = inThisWorkspace(() => {
    const source = useRun.getState().index.ofType('java')[0]?.project?.application?.source;
    if (source && isNewProject && useWorkspace.getState().openFile === openFile) revealQuietly(source);
  });
  await start(opening.commands);
  showApplication();
}

/** What brings the open workspace back, once another has taken its place. */
export function reopening(workspace: WorkspaceState = useWorkspace.getState()): Opening {
  return { ...workspace, openFile: workspace.openFile ?? undefined };
}

/** Runs the workspace as it is now, from the start. The calls of a pinned run are made again, to compare like with like. */
export function boot(): Promise<void> {
  const { files, pinned } = useWorkspace.getState();
  return start(held?.files === files ? held.commands : pinned?.commands);
}

export function bootAndReplay(commands: Command[]): Promise<void> {
  return start(commands);
}

export function cancelReading(): void {
  clearTimeout(pendingBoot);
  live?.dispose();
  live = undefined;
  useRun.setState({ status: 'cancelled' });
}

/** The time limit that `runLonger` gives. */
export function longerSeconds(): number {
  return (live?.seconds ?? PATIENCE_SECONDS) * LONGER_FACTOR;
}

/** Does again all that led to a stop, with more time. */
export function runLonger(): Promise<void> {
  return start(live?.asked, longerSeconds());
}

/**
 * Extends the trace, and moves to its end, or with `play` to the command's start and plays on. It gives the id of the
 * command's span, or nothing when the run cannot take commands.
 */
export async function execute(
  command: Command,
  { play = false }: { play?: boolean } = {},
): Promise<number | undefined> {
  if (!canExecute(useRun.getState())) return undefined;
  const span = await live?.execute(command);
  if (span === undefined) return undefined;
  const { index, stop } = useRun.getState();
  useView.setState(play && !stop ? { step: span, playing: true } : { step: index.events.length - 1, playing: false });
  return span;
}

export async function matchPointcut(expression: string): Promise<PointcutAnswer> {
  const answer = canExecute(useRun.getState()) ? await live?.match(expression) : undefined;
  return answer ?? { error: { message: 'There is no running context to try it on.', column: 1 } };
}

async function start(commands: Command[] = [], seconds: number = PATIENCE_SECONDS): Promise<void> {
  const { files, settings } = useWorkspace.getState();
  clearTimeout(pendingBoot);
  held = undefined;
  downloadPacks(likelyPacks(files));
  live = new LiveRun({ files, settings }, seconds, live);
  useRun.setState({ status: 'booting', busy: false, stop: null });
  if (!(await live.start(commands))) return;
  setTimeout(() => void prepareSpares(sparesWanted), PAUSE_BEFORE_SPARE_MS);
}

useWorkspace.subscribe((now, before) => {
  const edited = now.opened === before.opened && (now.files !== before.files || now.settings !== before.settings);
  if (!edited || !usePreferences.getState().bootOnEdit || useRun.getState().status === 'waiting') return;
  clearTimeout(pendingBoot);
  pendingBoot = setTimeout(
    boot,
    pauseAfterEdit(performance.now(), charactersIn(now.files) - charactersIn(before.files)),
  );
  // A run of half a word would only flicker. But a workspace's first run is shown, since it may have taken long.
  if (useRun.getState().index.events.length > 0) live?.withhold();
  // The pause is put to use, where that does not mean going through thousands of files for each key.
  if (!now.isProject) void withParsedSources(now, () => useWorkspace.getState().files === now.files);
  // A word takes one sandbox at its first key and one at its end, and a new one would not be ready in between.
  sparesWanted = now.isProject ? 1 : 2;
  void prepareSpares(1);
});
