// From what the user gave to an open workspace.
import { counted } from '../../core/explain/timeline/sentence.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { recogniseReport } from '../java/recognise-report.ts';
import {
  changeSettings,
  hasJavaMain,
  openWorkspace,
  reopening,
  setFiles,
  useWorkspace,
  type Opening,
} from '../state/index.ts';
import { looksLikeProject } from '../state/project.ts';
import { toast } from '../ui/index.ts';
import { arrivalOf, withFreePaths } from './pasted.ts';
import { list, type Given } from './reading/list.ts';
import type { Arrival } from './reading/protocol.ts';
import { read } from './reading/read.ts';
import { RECOGNISERS } from './recognisers.ts';
import { addReport, belongsToOpenProject } from './report.ts';
import { ask, useOpen, type Progress } from './state.ts';
import { whatWasLeftOut } from './wording.ts';

/** Work that is done sooner shows no progress. */
const PATIENCE_MS = 200;
const PROGRAM = /^export\s+(async\s+)?function\s+main\s*\(\s*\)/m;

let work: AbortController | undefined;

export function receive(given: Given[], purpose: 'open' | 'add'): Promise<void> {
  return attempt(async (signal, report) => {
    const arrival = await read(await list(given, signal, report), signal, report);
    return purpose === 'add' ? addArrival(arrival) : consider(arrival);
  });
}

/** Opens a text as one file, whatever it holds. */
export function openText(text: string, path: string): Promise<void> {
  return attempt(() => consider(arrivalOf(text, path)));
}

export function addText(text: string, path: string): Promise<void> {
  return attempt(async () => addArrival(arrivalOf(text, path)));
}

/** With no `entries`, the files that no other imports are booted. */
export function openArrival(arrival: Arrival, entries: string[] = []): void {
  const { name, files } = arrival;
  const openFile = looksLikeProject(files) ? undefined : (entries[0] ?? arrival.entries[0]);
  replaceWorkspace({ name, files, settings: { entries }, openFile, origin: { kind: 'import' } });
  tellLeftOut(arrival);
}

export function addArrival(arrival: Arrival): void {
  if (arrival.files.length === 0) return ask({ kind: 'no-beans', arrival });
  const { files, settings } = useWorkspace.getState();
  const added = withFreePaths(arrival.files, files);
  ask(null);
  setFiles([...files, ...added], added[0].path);
  const entries = added.filter((_file, at) => arrival.entries.includes(arrival.files[at].path)).map(({ path }) => path);
  if (settings.entries.length > 0) changeSettings({ entries: [...settings.entries, ...entries] });
  toast(`Added ${added.length === 1 ? `\`${added[0].path}\`` : counted(added.length, 'file')}.`);
  tellLeftOut(arrival);
}

/** The workspace that is left takes the place of the one that comes back, so neither is lost. */
export function goBack(): void {
  const { previous } = useOpen.getState();
  if (previous) replaceWorkspace(previous);
}

async function consider(arrival: Arrival): Promise<void> {
  const report = await recogniseReport(arrival);
  if (report && belongsToOpenProject(report.files[0])) {
    ask(null);
    const action = { label: 'Open it by itself', run: () => void replaceWorkspace(report) };
    return void toast(`Added the report to this project as \`${addReport(report.files[0])}\`.`, { action });
  }
  for (const recognise of RECOGNISERS) {
    const opening = await recognise(arrival);
    if (opening) return void replaceWorkspace(opening);
  }
  const code = arrival.files.filter(({ path }) => /\.(ts|java)$/.test(path));
  const makesOwnContexts = (file: WorkspaceFile): boolean => PROGRAM.test(file.text) || hasJavaMain(file);
  if (arrival.entries.length + code.length === 0) ask({ kind: 'no-beans', arrival });
  else if (arrival.entries.length > 1 && !code.some(makesOwnContexts)) ask({ kind: 'entries', arrival });
  else openArrival(arrival);
}

/** `summary` is said with the offer to undo it. */
export function replaceWorkspace(
  opening: Opening,
  summary: string = `Opened ${opening.name}: ${counted(opening.files.length, 'file')}.`,
): () => void {
  const previous = reopening();
  useOpen.setState({ question: null, previous });
  void openWorkspace(opening);
  const run = (): void => void (useOpen.getState().previous === previous && goBack());
  return toast(summary, { action: { label: 'Undo', run } });
}

function tellLeftOut(arrival: Arrival): void {
  const text = whatWasLeftOut(arrival);
  const action = { label: 'Details', run: () => ask({ kind: 'left-out', arrival }) };
  if (text)
    toast(text, arrival.notes.length > 0 ? { tone: 'warn', sticky: true, action } : { tone: 'neutral', action });
}

/** Runs one opening at a time, shows its progress if it is slow, and says why if it fails. */
async function attempt(
  task: (signal: AbortSignal, report: (progress: Progress) => void) => Promise<void>,
): Promise<void> {
  work?.abort();
  const own = (work = new AbortController());
  let progress: Progress = { doing: 'Looking for files' };
  const cancel = (): void => (own.abort(), ask(null));
  const timer = setInterval(() => own.signal.aborted || ask({ kind: 'progress', progress, cancel }), PATIENCE_MS);
  try {
    await task(own.signal, (latest) => (progress = latest));
  } catch (error) {
    if (!own.signal.aborted) ask({ kind: 'refused', message: error instanceof Error ? error.message : String(error) });
  } finally {
    clearInterval(timer);
  }
}
