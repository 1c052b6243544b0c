// Small programs to start from. Each is a folder of ./workspaces, in each language.
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import type { Language } from '../example/language.ts';
import type { Opening } from '../state/index.ts';

export interface Template {
  id: string;
  title: string;
  hint: string;
  /** Finds the file that shows its idea, in either language. */
  shows: RegExp;
}

export const TEMPLATES: Template[] = [
  { id: 'xml', title: 'XML', hint: 'beans.xml', shows: /\.xml$/ },
  { id: 'annotations', title: 'Annotations', hint: '@Component', shows: /Reception|beans/ },
  { id: 'configuration', title: 'Configuration class', hint: '@Bean', shows: /config/i },
  { id: 'aspect', title: 'Aspect', hint: '@Around', shows: /logging/i },
  { id: 'boot', title: 'Spring Boot', hint: '@SpringBootApplication', shows: /Application\.java|main/ },
];

/** Its lesson.md is on show, since whoever opens it is the author. */
export const LESSON: Template = { id: 'lesson', title: 'New lesson', hint: 'for your students', shows: /^lesson\.md$/ };

const texts = import.meta.glob<string>('./workspaces/**', { query: '?raw', import: 'default', eager: true });

export function filesOf({ id }: Pick<Template, 'id'>, language: Language): WorkspaceFile[] {
  const folder = `./workspaces/${id}/${language}/`;
  return Object.entries(texts)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }));
}

export function openingOf(template: Template, language: Language): Opening {
  const files = filesOf(template, language);
  const openFile = files.find(({ path }) => template.shows.test(path))?.path;
  const name = template === LESSON ? 'My lesson' : `${template.title} demo`;
  return { name, origin: { kind: 'import' }, files, openFile, hidesLesson: false, bottomTab: 'console' };
}
