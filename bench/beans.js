// The benchmark's graph: each bean from the fourth on takes the beans at a half and at a third of its number.

/** @typedef {{ name: string, needs: string[] }} Bean */

/**
 * @param {number} count
 * @returns {Bean[]}
 */
export function beansOf(count) {
  return Array.from({ length: count }, (_, at) => ({
    name: `b${at}`,
    needs: at < 3 ? [] : [`b${Math.floor(at / 2)}`, `b${Math.floor(at / 3)}`],
  }));
}

export const NODE_FILE = {
  path: 'bench/node.ts',
  text: 'export class Node { constructor(public left?: Node, public right?: Node) {} }',
};

/**
 * @param {string[]} elements
 * @returns {{ path: string, text: string }}
 */
export function xmlFile(elements) {
  const beans = 'http://www.springframework.org/schema/beans';
  const header = `xmlns="${beans}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${beans} ${beans}/spring-beans.xsd"`;
  return { path: 'beans.xml', text: `<beans ${header}>\n${elements.join('\n')}\n</beans>` };
}

/**
 * @param {Bean} bean
 * @returns {string}
 */
export function elementOf({ name, needs }) {
  return `<bean id="${name}" class="bench.Node">${needs.map((ref) => `<constructor-arg ref="${ref}"/>`).join('')}</bean>`;
}

/** @param {number} count */
export function workspaceOf(count) {
  return { name: 'Benchmark', files: [xmlFile(beansOf(count).map(elementOf)), NODE_FILE], settings: {} };
}

/**
 * Throws unless the container holds the graph: an object of its own for each bean, given the right two others.
 * @param {Bean[]} beans
 * @param {(name: string) => { left?: unknown, right?: unknown }} get
 */
export function checkGraph(beans, get) {
  if (new Set(beans.map(({ name }) => get(name))).size !== beans.length) throw new Error('Two beans are one object.');
  for (const { name, needs } of beans) {
    const [left, right] = needs.map((each) => get(each));
    if (get(name).left !== left || get(name).right !== right) throw new Error(`${name} is wired wrongly.`);
  }
}
