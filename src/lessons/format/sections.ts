// Cuts a lesson.md into its front matter and its sections, keeping the number of each line.
import { LessonFault } from './fault.ts';

export interface Line {
  number: number;
  text: string;
  /** In a fenced block, where nothing has a meaning for the lesson. `opens` and `closes` are the fences themselves. */
  fence?: 'opens' | 'inside' | 'closes';
}

export interface Section {
  /** Nothing, for the text before the first heading. */
  heading?: Line;
  /** The heading in lower case. */
  name: string;
  lines: Line[];
}

export interface Setting {
  line: number;
  key: string;
  value: string;
}

const PARTS_OF_CHALLENGE = ['hint', 'solution'];

export function cut(text: string): { settings: Setting[]; sections: Section[] } {
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line, at) => ({ number: at + 1, text: line.replaceAll('\u00A0', ' ').trimEnd() }));
  const first = lines.findIndex((line) => line.text !== '');
  if (lines[first]?.text !== '---') {
    throw new LessonFault(1, 'A lesson starts with four lines: `---`, `lesson: 2`, `title: …` and `---`.');
  }
  const last = lines.findIndex((line, at) => at > first && line.text === '---');
  if (last < 0) throw new LessonFault(first + 1, 'The settings at the top need a closing line of `---`.');
  const settings = lines.slice(first + 1, last).filter((line) => line.text !== '');
  return { settings: settings.map(settingOf), sections: sectionsOf(fenced(lines.slice(last + 1))) };
}

export function markdownOf(lines: Line[]): string {
  return lines
    .map(({ text }) => text)
    .join('\n')
    .trim();
}

function settingOf({ number, text }: Line): Setting {
  const [, key, value] = /^(\w+):(.*)$/.exec(text) ?? [];
  if (!key) throw new LessonFault(number, 'A setting is one line, such as `title: One cup each`.');
  return { line: number, key, value: value.trim().replace(/^(["'])(.*)\1$/, '$2') };
}

function fenced(lines: Line[]): Line[] {
  let open: { mark: string; number: number } | undefined;
  const marked = lines.map((line): Line => {
    const mark = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(line.text)?.[0];
    if (open && (line.text !== mark || !mark.startsWith(open.mark))) return { ...line, fence: 'inside' };
    if (!mark) return line;
    open = open ? undefined : { mark, number: line.number };
    return { ...line, fence: open ? 'opens' : 'closes' };
  });
  if (open) throw new LessonFault(open.number, 'This block of code is never closed.');
  return marked;
}

function sectionsOf(lines: Line[]): Section[] {
  const sections: Section[] = [{ name: '', lines: [] }];
  for (const line of lines) {
    const [, marks, title] = (!line.fence && /^(#{1,3}) (.*)$/.exec(line.text)) || [];
    const name = title?.trim().toLowerCase();
    if (name && (marks.length < 3 || PARTS_OF_CHALLENGE.includes(name)))
      sections.push({ heading: line, name, lines: [] });
    else sections.at(-1)!.lines.push(line);
  }
  return sections;
}
