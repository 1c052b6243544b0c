// Beanscope beside other containers for JavaScript, with the trace off.
import { inNode, race } from '../race.js';
import { figure, ratioLine, SIZES } from '../report.js';

const CONTAINERS = ['beanscope', 'tsyringe', 'inversify', 'awilix'];
const STYLES = { addClass: 'classes', addFunction: 'functions' };

/**
 * @param {string} subject
 * @param {string} unit
 * @param {number} most How many times the fastest peer's figure ours may be.
 */
export async function besidePeers(subject, unit, most) {
  for (const style of Object.keys(STYLES)) {
    for (const count of SIZES) {
      const medians = await race(CONTAINERS.map((container) => inNode(subject, { count, container, style })));
      const figures = medians.map((value, at) => `${CONTAINERS[at]} ${figure(value, unit)}`);
      const [ours, ...theirs] = medians;
      ratioLine(`${figure(count, 'beans')}, ${STYLES[style]}`, figures, ours / Math.min(...theirs), most);
    }
  }
}
