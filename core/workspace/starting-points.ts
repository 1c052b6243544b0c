// Where the boot for the user starts.
import { Component, ComponentScan, Import, ImportResource, Lookup, Named } from '../api/annotations.ts';
import { isBeansReport } from '../project/beans-report.ts';
import { toClass, type Class } from '../lang/index.ts';
import { entryFiles } from './files/entries.ts';
import { packs } from './packs.ts';
import type { Run } from './run.ts';
import type { WorkspaceFile } from './types.ts';

export interface StartingPoints {
  xml: string[];
  /** The XML files of each child context, such as a servlet's. */
  children?: string[][];
  /** XML files that nothing is known to read. */
  strays?: string[];
  classes: Class[];
  application?: Class;
  /** The JSON of `/actuator/beans`, which is drawn and not booted. */
  report?: WorkspaceFile;
}

/** A Spring Boot application, else the XML files that no other imports, else the annotated classes. */
export function startingPoints(run: Run): StartingPoints {
  const { entries } = run.settings;
  const annotated = run.loader.classes().filter(isAnnotatedBean);
  const isWanted = (path: string): boolean => entries.length === 0 || entries.includes(path);
  const report = run.workspace.files.find(({ path, text }) => isWanted(path) && isBeansReport(text));
  if (report && entries.length > 0) return { xml: [], classes: [], report };
  const named = run.application?.xml;
  if (named) {
    const { root, children, isWeb } = named;
    const known = [root, ...children].flat();
    // The files of a WAR overlay import each other across its folders, so they only seem to be unread.
    const isRead = (path: string): boolean =>
      known.includes(path) || run.loader.overlay.some((folder) => path.startsWith(folder));
    const rest = isWeb ? unimportedXml(run, annotated).filter((path) => !isRead(path)) : [];
    // The servlets' beans may need a root that code makes. All that they do not read is assumed to be in it.
    return root.length > 0
      ? { xml: root, children, strays: run.isOnlyRead ? rest : [], classes: [] }
      : { xml: rest, children, classes: [] };
  }
  const chosen = annotated.filter(({ source }) => source?.file.endsWith('.java') && entries.includes(source.file));
  const xml = entries.filter((path) => !path.endsWith('.java'));
  const started = [run.application?.name, run.java?.bootApplication, run.java?.plan.main?.name].flatMap((name) =>
    annotated.filter((type) => type.getName() === name),
  );
  const application = (entries.length > 0 ? chosen : [...started, ...annotated]).find((type) =>
    packs.spring?.isBootApplication(type),
  );
  if (application) return { xml, classes: [application], application };
  if (xml.length > 0 || chosen.length > 0) return { xml, classes: chosen };
  const found = unimportedXml(run, annotated);
  if (found.length > 0) return { xml: found, classes: [] };
  return { xml: [], classes: annotated, report: annotated.length > 0 ? undefined : report };
}

/** An XML file that a class imports is no more an entry than one that another file imports. */
function unimportedXml({ files, loader }: Run, classes: Class[]): string[] {
  const imported = classes
    .flatMap((type) => type.findAnnotation(ImportResource) ?? [])
    .flatMap(({ value, locations }) => [value, locations].flat())
    .flatMap((location) => loader.locate(String(location).replace(/^(classpath\*?:)?\/?/, '')));
  return entryFiles(files).filter((path) => !imported.includes(path));
}

function isAnnotatedBean(type: Class): boolean {
  if (type.descriptor.kind !== 'class' || type.descriptor.local || !type.descriptor.annotations) return false;
  if (type.isAbstract() && !type.allMethods().some((method) => method.findAnnotation(Lookup))) return false;
  const marks = [Component, Named, ComponentScan, Import, ImportResource];
  return marks.some((mark) => type.carries(toClass(mark)));
}
