// Spring 7 ignores the annotations of `javax.annotation` and `javax.inject`. Older programs rely on them.
import type { AnnotationUse, ClassDescriptor, ElementDescriptor } from '../lang/index.ts';
import type { Problem } from '../trace/index.ts';
import { springVersionIn } from './build-files.ts';
import { renaming } from './wrong-packages.ts';

const READ_BY_SPRING = /^(javax|jakarta)\.(annotation(?=\.(?:PostConstruct|PreDestroy|Resource|Priority)$)|inject)\./;

/** Takes them off the classes if the workspace is on a Spring that ignores them, and says which way it went. */
export function applyJavaxRule(classes: readonly ClassDescriptor[], files: ReadonlyMap<string, string>): Problem[] {
  const elements = classes.flatMap(elementsOf);
  const uses = elements.flatMap(({ annotations = [] }) => annotations.filter(({ type }) => READ_BY_SPRING.test(type)));
  const old = uses.filter(({ type }) => type.startsWith('javax.'));
  if (old.length === 0) return [];
  const builds = [...files].flatMap(([path, text]) => {
    const version = springVersionIn(path, text);
    return version ? { path, version } : [];
  });
  const newPackages = new Set(uses.map(packageOfUse).filter((name) => name.startsWith('jakarta.')));
  // Spring 6 reads both, so a build file has the last word, and a project may have moved one package only.
  const evidence = (use: AnnotationUse): string | false => {
    if (builds.length > 0)
      return builds.every(({ version }) => version >= 7) && `${builds[0].path} names Spring 7 or later`;
    const successor = modern(packageOfUse(use));
    return newPackages.has(successor) && `the workspace uses ${successor} elsewhere`;
  };
  const ignored = new Set(old.filter(evidence));
  for (const element of ignored.size > 0 ? elements : [])
    element.annotations &&= element.annotations.filter((use) => !ignored.has(use));
  const working = old.find((use) => !ignored.has(use));
  return [
    ...[...ignored].map((use) => warning(use, evidence(use) as string, files)),
    ...(working ? [note(working)] : []),
  ];
}

function elementsOf(type: ClassDescriptor): ElementDescriptor[] {
  const executables = [...(type.constructors ?? []), ...(type.methods ?? [])];
  return [type, ...(type.fields ?? []), ...executables, ...executables.flatMap(({ parameters }) => parameters)];
}

const packageOfUse = ({ type }: AnnotationUse): string => type.slice(0, type.lastIndexOf('.'));
const modern = (name: string): string => name.replace('javax.', 'jakarta.');

function warning({ type, source }: AnnotationUse, evidence: string, files: ReadonlyMap<string, string>): Problem {
  return {
    severity: 'warning',
    code: 'annotation-ignored',
    message: `@${type} does nothing: Spring 7 ignores javax annotations, and ${evidence}.`,
    subject: type,
    source,
    fix: { title: `Import ${modern(type)} in its place.`, edits: renaming(files, { type, source }, modern(type)) },
  };
}

function note({ type, source }: AnnotationUse): Problem {
  return {
    severity: 'info',
    code: 'removed-feature',
    message: `@${type} and the other javax annotations work here as they did up to Spring 6. Spring 7 ignores them.`,
    subject: type,
    source,
    fix: { title: `For Spring 7, import ${modern(type)}.` },
  };
}
