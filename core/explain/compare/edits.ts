// What was changed between two runs: the cause, where the rest of this folder has the effects.
import { filenameOf } from '../../lang/paths.ts';
import { DEFAULT_SETTINGS, type Settings, type WorkspaceFile } from '../../workspace/types.ts';
import { clip, counted, listOf, plainText } from '../timeline/sentence.ts';
import { byKey, byLine } from './align.ts';
import { differences, type Entry, type Row } from './model.ts';

/** All that a run came from. `calls` are the labels of the user's commands. */
export interface Setup {
  files: readonly WorkspaceFile[];
  settings?: Partial<Settings>;
  calls: readonly string[];
}

export interface Edits {
  /** Only those that differ. */
  rows: Row[];
  /** "What was changed: the active profiles (none → prod) and 2 lines of beans.xml." */
  summary: string;
}

const LONGEST_SETTING = 30;
const CONTAINERS = { context: 'ApplicationContext', factory: 'BeanFactory' };
const JAVA = { auto: 'run if it can be', run: 'always run', read: 'only read' };

export function editsBetween(before: Setup, after: Setup): Edits {
  const settings = differences(byKey(settingsOf(before), settingsOf(after)));
  const files = changedFiles(before.files, after.files);
  const calls = differences(byLine(callsOf(before), callsOf(after)));
  const changed = [
    ...settings.map(settingPhrase),
    ...files.map(({ phrase }) => phrase),
    ...(calls.length > 0 ? ['the calls'] : []),
  ];
  return {
    rows: [...settings, ...files.flatMap(({ rows }) => rows), ...calls],
    summary: changed.length > 0 ? `What was changed: ${plainText(listOf(changed))}.` : 'Nothing has been changed yet.',
  };
}

function settingPhrase({ before, after }: Row): string {
  const [was, is] = [before, after].map((cell) => clip(cell?.facts[0] ?? 'not set', LONGEST_SETTING));
  return `${((after ?? before) as Entry).key} (${was} → ${is})`;
}

/** Each key is what the summary calls it. */
function settingsOf({ settings }: Setup): Entry[] {
  const { profiles, systemProperties, container, strict, entries, main, java } = { ...DEFAULT_SETTINGS, ...settings };
  const entry = (key: string, subject: string, fact: string): Entry => ({ key, subject, facts: [fact] });
  return [
    entry('the active profiles', 'Active profiles', profiles.join(', ') || 'none'),
    entry('the container', 'Container', CONTAINERS[container]),
    entry('Spring Boot’s stricter defaults', 'Stricter defaults', strict ? 'on' : 'off'),
    entry('the files that are booted', 'Booted files', entries.join(', ') || 'those that no other imports'),
    entry('the main class', 'Main class', main || 'not chosen'),
    entry('whether Java runs', 'Java', JAVA[java]),
    ...Array.from(new Map(systemProperties), ([key, value]) => entry(`the property ${key}`, `-D${key}`, value)),
  ];
}

function callsOf({ calls }: Setup): Entry[] {
  return calls.map((label, at) => ({ key: label, subject: `Call ${at + 1}`, facts: [label] }));
}

function changedFiles(before: Setup['files'], after: Setup['files']): { phrase: string; rows: Row[] }[] {
  const [was, is] = [before, after].map((files) => new Map(files.map(({ path, text }) => [path, text])));
  return [...new Set([...is.keys(), ...was.keys()])].flatMap((path) => {
    const [old, text, name] = [was.get(path), is.get(path), filenameOf(path)];
    if (old === text) return [];
    if (old === undefined || text === undefined) {
      const rows = byKey(wholeFile(path, old), wholeFile(path, text));
      return [{ phrase: `${name} (${old === undefined ? 'new' : 'deleted'})`, rows }];
    }
    const rows = differences(byLine(linesOf(path, old), linesOf(path, text)));
    return rows.length > 0 ? [{ phrase: `${counted(rows.length, 'line')} of ${name}`, rows }] : [];
  });
}

function wholeFile(path: string, text: string | undefined): Entry[] {
  if (text === undefined) return [];
  const lines = linesOf(path, text);
  return [{ key: path, subject: path, facts: [`A file of ${counted(lines.length, 'line')}`], source: lines[0].source }];
}

function linesOf(file: string, text: string): Entry[] {
  const name = filenameOf(file);
  return text
    .replace(/(\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .map((key, at) => ({
      key,
      subject: `${name}:${at + 1}`,
      facts: [key],
      source: { file, line: at + 1, column: 1, endLine: at + 1, endColumn: key.length + 1 },
    }));
}
