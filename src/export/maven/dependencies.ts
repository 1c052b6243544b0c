// Which libraries the code uses, by the classes and the namespaces that it names.
import { outline } from '../../../core/java/syntax/literals.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { isSpringXml } from '../../../core/workspace/files/entries.ts';
import type { Compiled } from './compiled.ts';

export const SPRING_VERSION = '7.0.9';
export const BOOT_VERSION = '4.0.8';
export const LOMBOK = 'org.projectlombok:lombok:1.18.42';

interface Library {
  /** Finds the names that it supplies. */
  names: RegExp;
  /** Each is `group:artifact:version`. */
  plain: string[];
  /** With Spring Boot, whose parent sets the versions. It is the same as `plain` unless it is given. */
  boot?: string[];
}

const spring = (module: string): string => `org.springframework:spring-${module}:${SPRING_VERSION}`;
const starter = (suffix: string): string => `org.springframework.boot:spring-boot-starter${suffix}:${BOOT_VERSION}`;

const LIBRARIES: Library[] = [
  { names: /^org\.springframework\.boot\./, plain: [starter('')] },
  {
    names:
      /^org\.(aopalliance|jspecify|springframework\.(aop|beans|cache|cglib|context|core|expression|format|jmx|jndi|lang|objenesis|resilience|scheduling|stereotype|ui|util|validation))\.|^<(beans|context|util|task|cache|aop)$/,
    plain: [spring('context')],
    boot: [],
  },
  { names: /^org\.springframework\.(transaction|dao)\.|^<tx$/, plain: [spring('tx')] },
  { names: /^org\.springframework\.jdbc\.|^<jdbc$/, plain: [spring('jdbc')] },
  { names: /^org\.springframework\.(web\.(?!servlet)|http\.)/, plain: [spring('web')] },
  { names: /^org\.springframework\.web\.servlet\.|^<mvc$/, plain: [spring('webmvc')] },
  { names: /^(org\.springframework\.cache\.annotation\.(EnableCaching|\*))$/, plain: [], boot: [starter('-cache')] },
  {
    names: /^org\.aspectj\.|^org\.springframework\.aop\.aspectj\.|^@EnableAspectJAutoProxy$|^<aop$/,
    plain: ['org.aspectj:aspectjweaver:1.9.25'],
    boot: [starter('-aspectj')],
  },
  { names: /^jakarta\.annotation\./, plain: ['jakarta.annotation:jakarta.annotation-api:3.0.0'], boot: [] },
  { names: /^jakarta\.inject\./, plain: ['jakarta.inject:jakarta.inject-api:2.0.1'] },
  { names: /^jakarta\.transaction\./, plain: ['jakarta.transaction:jakarta.transaction-api:2.0.1'] },
  { names: /^org\.yaml\.|\.Yaml\w+FactoryBean$/, plain: ['org.yaml:snakeyaml:2.5'], boot: [] },
  { names: /^lombok\./, plain: [LOMBOK] },
  { names: /^org\.slf4j\.|^@Slf4j$/, plain: ['org.slf4j:slf4j-simple:2.0.17'], boot: [] },
  {
    names: /^org\.apache\.commons\.logging\.|^@CommonsLog$/,
    plain: ['commons-logging:commons-logging:1.3.5'],
    boot: [],
  },
  {
    names: /^org\.apache\.logging\.log4j\.|^@Log4j2$/,
    plain: ['org.apache.logging.log4j:log4j-core:2.25.2'],
    boot: [],
  },
  {
    names: /^org\.apache\.log4j\.|^@Log4j$/,
    plain: ['ch.qos.reload4j:reload4j:1.2.26'],
    boot: ['org.slf4j:log4j-over-slf4j:2.0.17'],
  },
];

const IN_THE_JDK =
  /^(java|javax\.(crypto|management|naming|net|script|security|sql|swing|imageio|xml(?!\.(bind|ws|soap)))|org\.(w3c|xml))\./;
const QUALIFIED = /(?<![\w.])(?:org|jakarta|lombok)(?:\.[a-z]\w*)*\.[A-Z]\w*|@[A-Z]\w*/g;

export function dependenciesOf(compiled: Compiled): { isBoot: boolean; artifacts: string[] } {
  const names = [...new Set(compiled.files.flatMap((file) => namesIn(file, compiled)))];
  const used = LIBRARIES.filter((library) => names.some((name) => library.names.test(name)));
  const isBoot = used.includes(LIBRARIES[0]);
  return { isBoot, artifacts: used.flatMap(({ plain, boot = plain }) => (isBoot ? boot : plain)) };
}

/** The classes that a file names which are not in the workspace, in the JDK or in a library that is known here. */
export function unknownIn(file: WorkspaceFile, compiled: Compiled): string[] {
  const own = compiled.units.flatMap(({ packageName, types }) =>
    packageName ? [`${packageName}.*`, ...types.map(({ name }) => `${packageName}.${name}`)] : [],
  );
  const isOwn = (name: string): boolean => own.some((each) => `${name.replaceAll('$', '.')}.`.startsWith(`${each}.`));
  return namesIn(file, compiled).filter(
    (name) =>
      name.includes('.') && !IN_THE_JDK.test(name) && !LIBRARIES.some(({ names }) => names.test(name)) && !isOwn(name),
  );
}

/** Qualified names, annotations as `@Bean`, and XML's namespaces as `<aop`. */
function namesIn(file: WorkspaceFile, { units }: Compiled): string[] {
  const unit = units.find(({ path }) => path === file.path);
  if (unit) {
    const imports = unit.imports.map(({ name, isWildcard }) => (isWildcard ? `${name}.*` : name));
    return unit.failure ? [] : [...imports, ...(outline(file.text).match(QUALIFIED) ?? [])];
  }
  if (!isSpringXml(file)) return [];
  const text = file.text.replace(/<!--[^]*?-->/g, '');
  const classes = [...text.matchAll(/\sclass\s*=\s*["']\s*(\w[\w.$]*)/g)].map(([, name]) => name);
  const namespaces = [...text.matchAll(/\sxmlns:([\w-]+)\s*=\s*["'][^"']*springframework\.org\/schema\/(\w+)/g)]
    .filter(([, prefix]) => text.includes(`<${prefix}:`))
    .map(([, , name]) => `<${name}`);
  return ['<beans', ...classes, ...namespaces];
}
