// A list or a map of beans would make one very long row. Such beans are gathered on a tray, with one arrow for all.
import { groupBy } from '../../lang/groups.ts';
import type { Arrow, Box, Diagram, Frame } from './diagram.ts';

type Parts = Pick<Diagram, 'boxes' | 'frames' | 'arrows'>;

/** It takes more to give up the names of different points than to share one name. */
const MIN_ALIKE = 5;
const MIN_UNLIKE = 9;

/** `canGather` says which arrows may lose their own line. */
export function withTrays({ boxes, frames, arrows }: Parts, canGather: (arrow: Arrow) => boolean): Parts {
  const boxOf = new Map(boxes.map((box) => [box.id, box]));
  const ends = groupBy(
    arrows.flatMap(({ from, to }) => [from, to]),
    (id) => id,
  );
  const leafEnd = ({ from, to }: Arrow): 'from' | 'to' | undefined =>
    ends.get(to)!.length === 1 ? 'to' : ends.get(from)!.length === 1 ? 'from' : undefined;
  const spokes = arrows.filter(
    (arrow) => leafEnd(arrow) && canGather(arrow) && boxOf.get(arrow.from)!.frame === boxOf.get(arrow.to)!.frame,
  );
  const fans = groupBy(
    spokes,
    (arrow) => `${arrow.words[0]} ${leafEnd(arrow) === 'to' ? `from ${arrow.from}` : `to ${arrow.to}`}`,
  );

  const trays = [...fans].flatMap(([name, fan]) =>
    gatherings(fan).map((gathered) => ({
      id: `tray ${name} ${gathered[0].words[1]}`,
      gathered,
      end: leafEnd(fan[0])!,
    })),
  );
  const trayOf = new Map(trays.flatMap(({ id, gathered, end }) => gathered.map((arrow) => [arrow[end], id])));
  const shared = trays.map(({ id, gathered, end }): Arrow => {
    const [kind, first] = gathered[0].words;
    const others = new Set(gathered.map(({ words }) => words[1])).size - 1;
    const words: Arrow['words'] = [`${kind} ×${gathered.length}`, others > 0 ? `${first} +${others}` : first];
    return { ...gathered[0], id: `arrow of ${id}`, [end]: id, edges: gathered.flatMap(({ edges }) => edges), words };
  });
  return {
    boxes: boxes.map((box): Box => (trayOf.has(box.id) ? { ...box, tray: trayOf.get(box.id) } : box)),
    frames: [...frames, ...trays.map(({ id }): Frame => ({ id, kind: 'tray', title: '', note: '' }))],
    arrows: [...arrows.filter(({ from, to }) => !trayOf.has(from) && !trayOf.has(to)), ...shared],
  };
}

function gatherings(fan: Arrow[]): Arrow[][] {
  const alike = [...groupBy(fan, ({ words }) => words[1]).values()];
  const rest = alike.filter(({ length }) => length < MIN_ALIKE).flat();
  return [...alike.filter(({ length }) => length >= MIN_ALIKE), ...(rest.length >= MIN_UNLIKE ? [rest] : [])];
}
