// What an attribute's value could be.
import { packageOf, unqualified } from '../../../core/lang/names.ts';
import { folderOf } from '../../../core/lang/paths.ts';
import type { Member } from './classes.ts';
import type { Completion } from './completion.ts';
import type { Element, XmlDocument } from './document.ts';
import { attributeRule, shortcutOf } from './mentions.ts';
import type { Project } from './project.ts';

export function valuesFor(project: Project, document: XmlDocument, element: Element, attribute: string): Completion[] {
  const rule = attributeRule(element, attribute);
  const plain = (labels: readonly string[], kind: Completion['kind']): Completion[] =>
    labels.map((label) => ({ label, kind }));
  const members = (list: Member[], kind: Completion['kind']): Completion[] =>
    list.map(({ name, detail }) => ({ label: name, kind, detail }));
  if (rule?.values) return plain(rule.values, 'value');
  if (element.is('beans', 'constructor-arg') && attribute === 'name' && element.parent)
    return members(project.constructorParametersFor(element.parent), 'property');
  const wanted = receiverOf(project, element, attribute)?.type?.name;
  switch (rule?.refersTo) {
    case 'bean':
    case 'beans':
      return beans(project, element, wanted);
    case 'class':
      return project.classes
        .all()
        .filter(({ kind }) => kind === 'class' || attribute !== 'class')
        .map(({ name, summary }) => ({ label: name, kind: 'class', help: summary }));
    case 'property':
    case 'method':
      return members(project.membersFor(element, attribute, rule.refersTo), rule.refersTo);
    case 'package':
      return plain([...new Set(project.classes.own.map(({ name }) => packageOf(name)))].filter(Boolean), 'package');
    case 'resource':
      return plain(resources(project, document, element.name === 'import'), 'file');
    default:
      if (wanted === 'boolean' || wanted === 'java.lang.Boolean') return plain(['true', 'false'], 'value');
      return plain(Object.keys(project.classes.find(wanted)?.constants ?? {}), 'value');
  }
}

/** The property or the constructor's parameter that this attribute gives a value to. */
function receiverOf(project: Project, element: Element, attribute: string): Member | undefined {
  const shortcut = shortcutOf(element, attribute);
  if (!shortcut && attribute !== 'ref' && attribute !== 'value') return undefined;
  const bean = shortcut ? element : element.parent;
  const isArgument = shortcut ? shortcut.namespace === 'c' : element.name === 'constructor-arg';
  const candidates =
    isArgument && bean ? project.constructorParametersFor(bean) : project.membersFor(element, attribute, 'property');
  const name = shortcut?.name ?? element.get('name')?.text;
  return isArgument && candidates.length === 1 ? candidates[0] : candidates.find((member) => member.name === name);
}

/** Those of the wanted type come first. */
function beans(project: Project, element: Element, wanted: string | undefined): Completion[] {
  const around = new Set(element.lineage());
  return [...project.beans]
    .filter(([, [bean]]) => !bean.element || !around.has(bean.element))
    .map(([name, [bean]]) => {
      const type = project.classOfBean(name);
      const className = type?.name ?? bean.element?.get('class')?.text ?? bean.className;
      const fits = wanted !== undefined && project.classes.isAssignable(type, wanted);
      return {
        label: name,
        kind: 'bean' as const,
        detail: className ? unqualified(className) : bean.element?.tag.text,
        fits,
      };
    })
    .sort((a, b) => Number(b.fits) - Number(a.fits));
}

/** An import is relative to its file. Other locations start at the class path. */
function resources({ files }: Project, { path: here }: XmlDocument, isImport: boolean): string[] {
  const folder = folderOf(here);
  return files
    .map(({ path }) => path)
    .filter((path) => path !== here && (isImport ? path.endsWith('.xml') : !/\.(ts|java)$/.test(path)))
    .map((path) =>
      isImport && path.startsWith(folder)
        ? path.slice(folder.length)
        : `classpath:${path.replace(/^(.*\/)?src\/\w+\/(resources|java)\//, '')}`,
    );
}
