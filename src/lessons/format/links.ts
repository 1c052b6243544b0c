// Where a link in a lesson's text leads.
import { beanKey, type BeanKey } from '../../../core/explain/trace-index.ts';
import { SourceText } from '../../../core/lang/source-text.ts';
import type { SourceRange } from '../../../core/lang/source.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { findingsOf, parseQuery } from './checks.ts';
import { LessonFault } from './fault.ts';
import { TABS } from './lesson.ts';
import type { Run } from './measures.ts';
import { LESSON_FILE } from './style.ts';

export type Destination =
  | { kind: 'bean'; key: BeanKey }
  | { kind: 'step' | 'call'; event: number }
  | { kind: 'line'; source: SourceRange }
  | { kind: 'tab'; tab: (typeof TABS)[number] }
  | { kind: 'lesson'; id: string }
  | { kind: 'web'; url: string };

/** Nothing, for what this run does not have, and for any scheme that is not listed here. */
export function destinationOf(href: string, run: Run, files: readonly WorkspaceFile[]): Destination | undefined {
  const [, scheme, encoded = ''] = /^([a-z]+):(.+)$/.exec(href) ?? [];
  const rest = decoded(encoded);
  switch (scheme) {
    case 'bean':
      return beanNamed(rest, run);
    case 'step':
      return eventAt('step', rest, run);
    case 'call':
      return eventAt('call', `calls/${rest}`, run);
    case 'line':
      return lineWith(rest, files);
    case 'tab':
      return TABS.filter((tab) => tab === rest).map((tab): Destination => ({ kind: 'tab', tab }))[0];
    case 'lesson':
      return { kind: 'lesson', id: rest };
    case 'http':
    case 'https':
      return encoded.startsWith('//') ? { kind: 'web', url: href } : undefined;
    default:
      return undefined;
  }
}

function beanNamed(name: string, { index }: Run): Destination | undefined {
  const defined = index.ofType('defined').findLast(({ bean }) => bean === name);
  return defined && { kind: 'bean', key: beanKey(defined.context, name) };
}

/** `created/cup/2` is the second finding of the query `created cup`. */
function eventAt(kind: 'step' | 'call', path: string, run: Run): Destination | undefined {
  const words = path.split('/');
  const place = /^\d+$/.test(words.at(-1)!) ? Number(words.pop()) : 1;
  try {
    const event = findingsOf(parseQuery(words.join(' '), 0), run)[place - 1]?.event;
    return event === undefined ? undefined : { kind, event };
  } catch (error) {
    if (error instanceof LessonFault) return undefined;
    throw error;
  }
}

/** Links go by text and not by number, so that they survive the reader's edits. */
function lineWith(wanted: string, files: readonly WorkspaceFile[]): Destination | undefined {
  for (const { path, text } of files) {
    const at = path === LESSON_FILE ? -1 : text.indexOf(wanted);
    if (at >= 0) return { kind: 'line', source: new SourceText(path, text).range(at, at + wanted.length) };
  }
  return undefined;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
