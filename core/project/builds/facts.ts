// What an application's build files say of its libraries.
import type { Module } from './modules.ts';

export interface BuildFacts {
  /** Spring Boot's major and minor version. */
  boot?: [number, number];
  /** Starters that are not Spring Boot's own, and so may define any bean of a library's type. */
  hasOtherStarters: boolean;
  /** MapStruct is told to write components. */
  mapsToComponents: boolean;
}

const BOOT_VERSION =
  /spring-boot-(?:starter-parent|dependencies)<\/artifactId><version>([^<\s]+)|["']org\.springframework\.boot["']\)?\s+version\s+["']([^"']+)/;

export function factsOf(classPath: Module[]): BuildFacts {
  const text = [...new Set(classPath.flatMap(({ texts }) => texts))].join('\n');
  const [, inMaven, inGradle] = BOOT_VERSION.exec(text) ?? [];
  const property = /^\$\{([\w.-]+)\}$/.exec(inMaven ?? '')?.[1];
  const written = property ? text.split(`<${property}>`, 2)[1] : (inMaven ?? inGradle);
  const version = /^\s*(\d+)\.(\d+)/.exec(written ?? '');
  const starters = text.match(/(?<=[>:])[\w.-]*starter[\w.-]*/g) ?? [];
  return {
    boot: version ? [Number(version[1]), Number(version[2])] : undefined,
    hasOtherStarters: starters.some((name) => !name.startsWith('spring-boot-starter')),
    mapsToComponents: /defaultComponentModel(=|>|["']?\s*[:,]\s*["'])spring/.test(text),
  };
}
