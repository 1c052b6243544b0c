import type { WorkspaceFile } from '../../../core/workspace/types.ts';

export type Style = 'xml' | 'ts';

export const LESSON_FILE = 'lesson.md';

const isXmlConfig = ({ path }: WorkspaceFile): boolean => path.endsWith('.xml') && !path.includes('META-INF/');
const isCodeConfig = ({ path }: WorkspaceFile): boolean => /(^|\/)config\.ts$/.test(path);

/** As in the boot, XML wins wherever there is some. */
export function styleOf(files: readonly WorkspaceFile[]): Style {
  return files.some(isXmlConfig) ? 'xml' : 'ts';
}

/** A folder of the course that has both XML and a `config.ts` says the same thing twice. */
export function stylesOf(folder: readonly WorkspaceFile[]): Style[] {
  return folder.some(isXmlConfig) && folder.some(isCodeConfig) ? ['xml', 'ts'] : [styleOf(folder)];
}

/** The classes in `xml/` are for XML alone: `config.ts` has annotated ones in their place. */
export function filesInStyle(folder: readonly WorkspaceFile[], style: Style): WorkspaceFile[] {
  if (stylesOf(folder).length === 1) return [...folder];
  const isForXml = (file: WorkspaceFile): boolean => isXmlConfig(file) || file.path.startsWith('xml/');
  return folder.filter((file) => !(style === 'xml' ? isCodeConfig(file) : isForXml(file)));
}

/** Takes out the paragraphs that start with the other style's mark, and the marks of this one. */
export function textInStyle(markdown: string, style: Style): string {
  const other = `{${style === 'xml' ? 'ts' : 'xml'}} `;
  return markdown
    .split('\n\n')
    .filter((paragraph) => !paragraph.startsWith(other))
    .map((paragraph) => paragraph.replace(/^\{(xml|ts)\} /, ''))
    .join('\n\n');
}
