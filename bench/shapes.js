// Workspaces of other shapes than the benchmark's graph, in which a step that is worse than linear would show.
import { beansOf, elementOf, NODE_FILE, workspaceOf, xmlFile } from './beans.js';

/** @typedef {{ path: string, text: string }[]} Files */

/**
 * @param {number} count
 * @param {(name: string, needs: string[]) => string} declare
 * @returns {Files}
 */
function components(count, declare) {
  const classes = beansOf(count).map(({ name, needs }) => declare(name, needs));
  const head = "import { Component, Qualifier } from 'beanscope';\nexport interface Part {}";
  return [{ path: 'bench/parts.ts', text: [head, ...classes].join('\n') }];
}

const ASPECT = `import { Aspect, Before } from 'beanscope';
export class Node { constructor(public left?: Node, public right?: Node) {} visit(): void {} }
@Aspect export class Watch { @Before('execution(* visit(..))') see(): void {} }`;

/** @type {Record<string, (count: number) => Files>} */
export const SHAPES = {
  'the graph': (count) => workspaceOf(count).files,
  'components by type': (count) =>
    components(count, (name, needs) => {
      const parameters = needs.map((other, at) => `public p${at}: C${other}`);
      return `@Component export class C${name} implements Part { constructor(${parameters}) {} }`;
    }),
  'components by qualifier': (count) =>
    components(count, (name, needs) => {
      const parameters = needs.map((other, at) => `@Qualifier('${other}') public p${at}: Part`);
      return `@Component('${name}') export class C${name} implements Part { constructor(${parameters}) {} }`;
    }),
  'proxied beans': (count) => [
    xmlFile([
      '<aspectj-autoproxy xmlns="http://www.springframework.org/schema/aop"/><bean class="bench.Watch"/>',
      ...beansOf(count).map(elementOf),
    ]),
    { ...NODE_FILE, text: ASPECT },
  ],
  'missing references': (count) => [
    xmlFile(beansOf(count).map(({ name }) => elementOf({ name, needs: [`no-${name}`] }))),
    NODE_FILE,
  ],
  'unnamed beans': (count) => [xmlFile(Array(count).fill('<bean class="bench.Node"/>')), NODE_FILE],
};

/** @param {number} count @param {(at: number) => string} each */
const times = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join('\n');

/**
 * One thing that there is much of. Each has a bean named `last`.
 * @type {Record<string, (count: number) => Files>}
 */
export const GROWING = {
  qualifiers: (count) => [
    {
      path: 'parts.ts',
      text: `import { Component, Qualifier } from 'beanscope'; interface Part {} @Component class Last {}
        ${times(
          count / 2,
          (at) => `@Component @Qualifier('q${at}') class Part${at} implements Part {}
          @Component class User${at} { constructor(@Qualifier('q${at}') part: Part) {} }`,
        )}`,
    },
  ],
  'placeholders in one value': (count) => [
    xmlFile([
      '<property-placeholder xmlns="http://www.springframework.org/schema/context" location="a.properties"/>',
      `<bean id="last" class="java.lang.String"><constructor-arg value="${times(count, (at) => `\${key${at}}`)}"/></bean>`,
    ]),
    { path: 'a.properties', text: times(count, (at) => `key${at}=${at}`) },
  ],
  'returns in TypeScript': (count) => [
    {
      path: 'last.ts',
      text: `import { Component } from 'beanscope'; ${times(count, (at) => `class Kind${at} {}`)}
        @Component class Last { pick(at: number) { ${times(count, (at) => `if (at === ${at}) return new Kind${at}();`)} } }`,
    },
  ],
  'returns in Java': (count) => [
    {
      path: 'Last.java',
      text: `@Component class Last { Last() { pick(1); }
        String pick(int at) { ${times(count, (at) => `if (at == ${at}) return "${at}";`)} return null; } }`,
    },
  ],
  'YAML keys': (count) => [
    { path: 'Last.java', text: '@SpringBootApplication class Last { @Value("${shop.key1}") int one; }' },
    { path: 'application.yml', text: `shop:\n${times(count, (at) => `  key${at}: ${at}`)}` },
  ],
};
