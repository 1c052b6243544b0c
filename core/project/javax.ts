// Spring 7 ignores the annotations of `javax.annotation` and `javax.inject`. Older programs rely on them.
import type { AnnotationUse, ClassDescriptor, ConstructorDescriptor, ElementDescriptor } from '../lang/index.ts';
import type { Problem } from '../trace/index.ts';
import { sampleOf, usesOnMembers } from './annotation-uses.ts';
import { springVersionIn } from './build-files.ts';
import { renaming } from './wrong-packages.ts';

const READ_BY_SPRING = /^(javax|jakarta)\.(annotation(?=\.(?:PostConstruct|PreDestroy|Resource|Priority)$)|inject)\./;

/** Takes them off the classes if the workspace is on a Spring that ignores them, and says which way it went. */
export function applyJavaxRule(
  classes: ClassDescriptor[],
  files: ReadonlyMap<string, string>,
): { classes: ClassDescriptor[]; notes: Problem[] } {
  const isRead = ({ type }: AnnotationUse): boolean => READ_BY_SPRING.test(type);
  const uses = classes
    .filter((each) => sampleOf(each).annotations.some(isRead))
    .flatMap((each) => [...(each.annotations ?? []), ...usesOnMembers(each)].filter(isRead));
  const old = uses.filter(({ type }) => type.startsWith('javax.'));
  if (old.length === 0) return { classes, notes: [] };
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
  const working = old.find((use) => !ignored.has(use));
  return {
    classes: ignored.size > 0 ? classes.map((type) => without(ignored, type)) : classes,
    notes: [
      ...[...ignored].map((use) => warning(use, evidence(use) as string, files)),
      ...(working ? [note(working)] : []),
    ],
  };
}

/** A copy, since the next run may have the same descriptor and another Spring. */
function without(ignored: ReadonlySet<AnnotationUse>, type: ClassDescriptor): ClassDescriptor {
  if (![...(type.annotations ?? []), ...usesOnMembers(type)].some((use) => ignored.has(use))) return type;
  const cleared = <E extends ElementDescriptor>(element: E): E => ({
    ...element,
    annotations: element.annotations?.filter((use) => !ignored.has(use)),
  });
  const withParameters = <E extends ConstructorDescriptor>(executable: E): E => ({
    ...cleared(executable),
    parameters: executable.parameters.map(cleared),
  });
  return {
    ...cleared(type),
    fields: type.fields?.map(cleared),
    constructors: type.constructors?.map(withParameters),
    methods: type.methods?.map(withParameters),
  };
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
