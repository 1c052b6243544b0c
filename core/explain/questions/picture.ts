import type { Arrow, Box, Diagram } from '../graph/index.ts';
import { labelSize, textWidth } from '../graph/sizes.ts';
import type { Picture } from './model.ts';

const BOX = { height: 42, padding: 20, minWidth: 80 };
/** A longer subtitle is cut, unless the title makes room for it. */
const MAX_SUBTITLE = 130;

/** Its boxes and arrows are in the order of the picture's shapes and links. They are small, so that many can be read at once. */
export function diagramOfPicture({ shapes, links }: Picture): Diagram {
  const boxes = shapes.map(({ id, title, subtitle }): Box => {
    const text = Math.max(textWidth(title, 14), Math.min(textWidth(subtitle, 11), MAX_SUBTITLE));
    const width = Math.max(BOX.minWidth, Math.ceil(text) + BOX.padding);
    return { id, kind: 'bean', beans: [], title, subtitle, tags: [], layers: [], width, height: BOX.height };
  });
  const arrows = links.map(({ from, to, label = '' }, at): Arrow => {
    const words: Arrow['words'] = ['', label];
    return { id: `link ${at}`, from, to, kind: 'bundle', edges: [], words, label: labelSize(words) };
  });
  return { boxes, arrows, frames: [], grouping: 'none', isThinned: false };
}
