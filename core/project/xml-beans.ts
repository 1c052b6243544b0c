// What Spring's XML asks for, which the Java side has to know before any file is booted.
import { parseDocument, type XmlElement } from '../xml/index.ts';

export interface XmlBeans {
  path: string;
  /** What its `class` attributes name. */
  classNames: string[];
  /** The usual prefix of the first namespace in it that only a library can read. */
  libraryNamespace?: string;
}

/** A listing may have no root. Then it starts with a bean. */
const SPRING_XML = /<(\w+:)?beans[\s>]|^<bean\s/m;
const OWN_NAMESPACES: ReadonlySet<string> = new Set(['beans', 'context', 'aop', 'tx', 'util', 'task', 'cache']);

/** A file that is not well formed gives nothing, as it gives no beans. */
export function xmlBeansIn(resources: ReadonlyMap<string, string>): XmlBeans[] {
  return [...resources].flatMap(([path, text]): XmlBeans | [] => {
    if (!path.endsWith('.xml') || !SPRING_XML.test(text)) return [];
    const { root } = parseDocument(path, text);
    if (!root?.is('beans', 'beans')) return [];
    const elements = root.descendants();
    return {
      path,
      classNames: elements.flatMap((each) => /^\s*(\w[\w.$]*)\s*$/.exec(each.get('class') ?? '')?.[1] ?? []),
      libraryNamespace: elements.find(isOfLibrary)?.origin.split(':')[0],
    };
  });
}

const isOfLibrary = ({ namespace }: XmlElement): boolean => !OWN_NAMESPACES.has(namespace);
