// A folder of the course holds the files of all of a lesson's styles.
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { hasFile, isXmlConfig, styleOf, type Style } from './style.ts';

const JAVA = 'java/';

const isForJava = ({ path }: WorkspaceFile): boolean => path.startsWith(JAVA);
const isCodeConfig = ({ path }: WorkspaceFile): boolean => /(^|\/)config\.ts$/.test(path);
/** XML and a `config.ts` say the same thing twice. */
const hasTwoConfigs = (files: readonly WorkspaceFile[]): boolean => files.some(isXmlConfig) && files.some(isCodeConfig);

export function stylesOf(folder: readonly WorkspaceFile[]): Style[] {
  const rest = folder.filter((file) => !isForJava(file));
  const others: Style[] = hasTwoConfigs(rest) ? ['xml', 'ts'] : [styleOf(rest)];
  if (rest.length === folder.length) return others;
  return hasFile(rest, '.ts') ? ['java', ...others] : ['java'];
}

/** Where the lesson lacks the style, XML and TypeScript stand in for each other, and Java for both. */
export function filesInStyle(folder: readonly WorkspaceFile[], wanted: Style): WorkspaceFile[] {
  const styles = stylesOf(folder);
  const style = styles.includes(wanted) ? wanted : styles.at(wanted === 'java' ? 0 : -1);
  const rest = folder.filter((file) => !isForJava(file));
  if (style === 'java') return javaFiles(folder.filter(isForJava), rest);
  if (!hasTwoConfigs(rest)) return rest;
  // The classes in `xml/` are for XML alone: `config.ts` has annotated ones in their place.
  const isForXml = (file: WorkspaceFile): boolean => isXmlConfig(file) || file.path.startsWith('xml/');
  return rest.filter((file) => !(style === 'xml' ? isCodeConfig(file) : isForXml(file)));
}

/** Java shares the resources that it has no copy of, and the XML only if it names an XML file. */
function javaFiles(inFolder: WorkspaceFile[], rest: WorkspaceFile[]): WorkspaceFile[] {
  const own = inFolder.map(({ path, text }) => ({ path: path.slice(JAVA.length), text }));
  const readsXml = own.some(({ path, text }) => path.endsWith('.java') && text.includes('.xml"'));
  const isShared = (file: WorkspaceFile): boolean =>
    !file.path.endsWith('.ts') && (readsXml || !isXmlConfig(file)) && !own.some(({ path }) => path === file.path);
  return [...own, ...rest.filter(isShared)];
}
