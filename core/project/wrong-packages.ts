// Annotations that have the name of one that Spring acts on, but come from another package.
import type { AnnotationUse, ClassDescriptor, Fix } from '../lang/index.ts';
import { literalPattern } from '../lang/literal-pattern.ts';
import { packageOf, unqualified } from '../lang/names.ts';
import { SourceText } from '../lang/source-text.ts';
import type { Problem } from '../trace/index.ts';
import { usesOnMembers } from './annotation-uses.ts';
import { springVersionIn } from './build-files.ts';

const SPRING = 'org.springframework';
const ON_CLASSES = meanings({ [`${SPRING}.stereotype`]: 'Component Service Repository Controller' });
const ON_MEMBERS = meanings({
  [`${SPRING}.beans.factory.annotation`]: 'Autowired Value',
  [`${SPRING}.cache.annotation`]: 'Cacheable',
  [`${SPRING}.context.annotation`]: 'Bean',
  [`${SPRING}.scheduling.annotation`]: 'Async Scheduled',
  [`${SPRING}.transaction.annotation`]: 'Transactional',
  'jakarta.inject': 'Inject',
});
const IN_ASPECTS = meanings({ 'org.aspectj.lang.annotation': 'Before After' });
/** Spring's own, and those that a library reads by itself. */
const READ_ANYWAY = /^(org\.springframework|org\.aspectj|javax|jakarta)\.|\.(dubbo|jcabi)\./;
const OF_JAKARTA =
  /^jakarta\.(annotation\.(PostConstruct|PreDestroy|Resource)|inject\.\w+|transaction\.Transactional)$/;

type Files = ReadonlyMap<string, string>;
type Finding = [meant: string, why: string];

function meanings(names: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(names).flatMap(([from, all]) => all.split(' ').map((name) => [name, `${from}.${name}`])),
  );
}

/** One warning for each such annotation in a file. */
export function wrongPackages(classes: readonly ClassDescriptor[], files: Files): Problem[] {
  const own = new Set(classes.map(({ name }) => name));
  const versions = [...files].flatMap(([path, text]) => springVersionIn(path, text) ?? []);
  const problems = new Map<string, Problem>();
  function check(uses: readonly AnnotationUse[], namesakes: Map<string, string> | undefined): void {
    for (const { type, source } of uses) {
      const found = ofAnotherVersion(type, versions) ?? (own.has(type) ? undefined : ofAnotherLibrary(type, namesakes));
      if (!found) continue;
      const key = `${source?.file} ${type}`;
      if (problems.has(key)) continue;
      const [meant, why] = found;
      const fix = { title: `Import ${meant} in its place.`, edits: renaming(files, { type, source }, meant) };
      const message = `@${type} does nothing: ${why}.`;
      problems.set(key, { severity: 'warning', code: 'wrong-package', subject: type, message, source, fix });
    }
  }
  for (const type of classes) {
    const { annotations = [] } = type;
    const isMarked = (prefix: string): boolean => annotations.some((use) => use.type.startsWith(prefix));
    check(annotations, isMarked(SPRING) ? undefined : ON_CLASSES);
    check(usesOnMembers(type), isMarked('org.aspectj.') ? IN_ASPECTS : isMarked(SPRING) ? ON_MEMBERS : undefined);
  }
  return [...problems.values()];
}

function ofAnotherLibrary(type: string, namesakes: Map<string, string> | undefined): Finding | undefined {
  if (!namesakes || READ_ANYWAY.test(type) || !type.includes('.')) return undefined;
  const meant = namesakes.get(unqualified(type));
  if (!meant) return undefined;
  return [meant, `it comes from ${packageOf(type)}, and Spring acts on the one of ${packageOf(meant)}`];
}

/** The `javax` annotations that lasted until Spring 7 are javax.ts's. */
function ofAnotherVersion(type: string, versions: number[]): Finding | undefined {
  if (versions.length === 0) return undefined;
  if (OF_JAKARTA.test(type) && Math.max(...versions) < 6)
    return [type.replace('jakarta', 'javax'), `the build file names Spring ${versions[0]}, which knows only javax`];
  if (type === 'javax.transaction.Transactional' && Math.min(...versions) >= 6)
    return [
      type.replace('javax', 'jakarta'),
      `the build file names Spring ${versions[0]}, which knows only the jakarta one`,
    ];
  return undefined;
}

/** Changes the name where the annotation's file spells it in full. A wildcard import leaves nothing to change. */
export function renaming(
  files: Files,
  { type, source }: Omit<AnnotationUse, 'attributes'>,
  meant: string,
): Fix['edits'] {
  if (!source) return undefined;
  const text = new SourceText(source.file, files.get(source.file) ?? '');
  const found = [...text.text.matchAll(new RegExp(`(?<=import\\s+|@)${literalPattern(type)}\\b`, 'g'))];
  if (found.length === 0) return undefined;
  return found.map(({ index }) => ({ range: text.range(index, index + type.length), text: meant }));
}
