// What would show a step that is worse than linear.
import { inNode, race } from '../race.js';
import { figure, ratioLine, SIZES } from '../report.js';
import { GROWING } from '../shapes.js';

const FEW = { warmUp: 2, rounds: 5 };

export async function tenTimesTheSize() {
  for (const shape of Object.keys(GROWING)) {
    // Each sample does the same amount, and keeps it, so that both sizes pay for their garbage.
    const commands = SIZES.map((count) => inNode('afresh', { shape, count, boots: SIZES[1] / count, kept: true }));
    const [small, large] = await race(commands, FEW);
    ratioLine(shape, [figure(small, 'ms'), figure(large, 'ms')], large / small, 12);
  }
}
