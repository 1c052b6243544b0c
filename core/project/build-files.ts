// Build files are searched as text, so each thing that they can say in several ways is first put in one.
import { plainXml } from './plain-xml.ts';

export const BUILD_FILE: RegExp = /(^|\/)(pom\.xml|build\.gradle(\.kts)?)$/;

const COORDINATES = /(?<=<(?:parent|dependency|plugin)>)(?:<\w+>[^<]*<\/\w+>|<\w+ ?\/>)+/g;
const NAMED_COORDINATES =
  /group\s*[:=]\s*(["'])([\w.-]+)\1\s*,\s*name\s*[:=]\s*\1([\w.-]+)\1(?:\s*,\s*version\s*[:=]\s*(?:["']([^"'\n]*)["']|([\w.]+)))?/g;

/** Without comments, and with each artifact's group, name and version next to each other, in that order. */
export function plainBuildFile(path: string, text: string): string {
  return path.endsWith('.xml') ? plainPom(text) : plainGradle(text);
}

function plainPom(text: string): string {
  const pieces = plainXml(text).split(/(<[^<>]*>)/);
  const rankOf = (element: string): number =>
    ['<version>', '<artifactId>', '<groupId>'].findIndex((tag) => element.startsWith(tag));
  const ordered = (elements: string): string =>
    elements
      .split(/(?<=>)(?=<\w)/)
      .sort((a, b) => rankOf(b) - rankOf(a))
      .join('');
  return pieces
    .map((each) => each.trim())
    .join('')
    .replace(COORDINATES, ordered);
}

function plainGradle(text: string): string {
  return text
    .replace(/^[ \t]*\/\*[^]*?(\*\/|$(?![^]))|(^|[ \t])\/\/.*/gm, '')
    .replace(NAMED_COORDINATES, (_, _quote, group: string, name: string, version?: string, variable?: string) => {
      return `'${[group, name, version ?? (variable && `$${variable}`)].filter(Boolean).join(':')}'`;
    });
}

/** In Maven's coordinates, in Gradle's, and in the declaration of a Gradle plug-in. */
const VERSIONS =
  /org\.springframework(\.boot)?(?:<\/groupId><artifactId>[\w-]+<\/artifactId><version>|:[\w-]+:|['"]\)?\s+version\s+['"])(\d+|\$\{?[\w.-]+)/g;

/** The major version of the Framework. Where the file names several, it is the oldest. */
export function springVersionIn(path: string, text: string): number | undefined {
  if (!BUILD_FILE.test(path)) return undefined;
  const live = plainBuildFile(path, text);
  const versions = [...live.matchAll(VERSIONS)].flatMap(([, isBoot, written]) => {
    const property = written.replace(/^\$\{?/, '');
    const major = Number(
      property === written ? written : new RegExp(`${property}(?:>\\s*|\\s*=\\s*['"])(\\d+)`).exec(live)?.[1],
    );
    return major ? major + (isBoot ? 3 : 0) : [];
  });
  return versions.length > 0 ? Math.min(...versions) : undefined;
}
