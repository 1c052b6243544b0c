// Where the boot for the user starts.
import { Component, ComponentScan, Import, ImportResource, Lookup, Named } from '../api/annotations.ts';
import { isBootApplication } from '../java/index.ts';
import type { Class } from '../lang/index.ts';
import { entryFiles } from './files/index.ts';
import type { Run } from './run.ts';

export interface StartingPoints {
  xml: string[];
  classes: Class[];
  application?: Class;
}

/** A Spring Boot application, else the XML files that no other imports, else the annotated classes. */
export function startingPoints(run: Run): StartingPoints {
  const { entries } = run.settings;
  const annotated = run.loader.classes().filter(isAnnotatedBean);
  const chosen = annotated.filter(({ source }) => source?.file.endsWith('.java') && entries.includes(source.file));
  const xml = entries.filter((path) => !path.endsWith('.java'));
  const applications = (entries.length > 0 ? chosen : annotated).filter(isBootApplication);
  if (applications.length > 0) {
    noteOtherApplications(run, applications);
    return { xml, classes: [applications[0]], application: applications[0] };
  }
  if (xml.length > 0 || chosen.length > 0) return { xml, classes: chosen };
  const found = unimportedXml(run, annotated);
  return { xml: found, classes: found.length > 0 ? [] : annotated };
}

function noteOtherApplications({ tracer }: Run, [first, ...others]: Class[]): void {
  if (others.length === 0) return;
  tracer?.problem('info', {
    code: 'assumed',
    message: `There are ${others.length + 1} Spring Boot applications, and ${first.getSimpleName()} is the one that is booted.`,
    source: first.source,
    related: others.map((other) => ({ message: `${other.getSimpleName()} is another.`, source: other.source })),
    fix: { title: "To see another, open its module's folder." },
  });
}

/** An XML file that a class imports is no more an entry than one that another file imports. */
function unimportedXml({ workspace, loader }: Run, classes: Class[]): string[] {
  const imported = classes
    .flatMap((type) => type.findAnnotation(ImportResource) ?? [])
    .flatMap(({ value, locations }) => [value, locations].flat())
    .flatMap((location) => loader.locate(String(location).replace(/^(classpath\*?:)?\/?/, '')));
  return entryFiles(workspace.files).filter((path) => !imported.includes(path));
}

function isAnnotatedBean(type: Class): boolean {
  if (type.descriptor.kind !== 'class' || type.descriptor.local || !type.descriptor.annotations) return false;
  if (type.isAbstract() && !type.allMethods().some((method) => method.findAnnotation(Lookup))) return false;
  const marks = [Component, Named, ComponentScan, Import, ImportResource];
  return marks.some((mark) => type.findAnnotation(mark));
}
