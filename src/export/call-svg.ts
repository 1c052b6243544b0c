// A whole call as a sequence diagram. As on the screen, each line has a row to itself, so nothing can overlap.
import type { Diagram, Line, Message, Note, Participant } from '../../core/explain/calls/index.ts';
import { textWidth } from '../../core/explain/graph/sizes.ts';
import { ROLE_TONES, toneOf, TOPIC_TONES } from '../calls/looks.ts';
import { element } from './markup.ts';
import { pictureOf, type Look, type Picture } from './picture.ts';
import { drawParagraph, wrap, type Paragraph, type Run } from './wrapping.ts';

const MARGIN = 20;
const COLUMN = { least: 120, most: 240, padding: 28 };
const LEAST_WIDTH = 560;
/** Beside the last lifeline, for a call on `this`. */
const LOOP_ROOM = 220;
const BAR = 8;
const LOOP = 22;
const DASHES = { call: undefined, return: '6 4', throw: '6 4', settle: '2 4', 'hand-off': '2 4' };

interface Sheet extends Look {
  width: number;
  columns: Map<string, Column>;
}

interface Column {
  participant: Participant;
  /** Of its lifeline. */
  x: number;
  width: number;
}

interface Row {
  height: number;
  shapes: string;
}

export function callPictureOf({ participants, lines, isCut }: Diagram, look: Look): Picture {
  const columns = new Map<string, Column>();
  let right = MARGIN;
  for (const participant of participants) {
    const wanted = Math.max(textWidth(participant.title, 14), textWidth(participant.subtitle, 12)) + COLUMN.padding;
    const width = Math.min(Math.max(Math.ceil(wanted), COLUMN.least), COLUMN.most);
    columns.set(participant.id, { participant, x: right + width / 2, width });
    right += width;
  }
  const last = participants.at(-1)?.id;
  const loops = lines.some((line) => line.kind === 'message' && line.from === last && line.to === last);
  const sheet = { ...look, columns, width: Math.max(right + (loops ? LOOP_ROOM : 0) + MARGIN, LEAST_WIDTH) };

  const heads = drawHeads(sheet);
  const bars: string[] = [];
  const rows: string[] = [];
  let y = MARGIN + heads.height + 6;
  for (const line of isCut ? [...lines, cutNote(participants[0])] : lines) {
    const { height, shapes } = line.kind === 'note' ? drawNote(sheet, line, y) : drawMessage(sheet, line, y);
    bars.push(...line.active.map((id) => drawBar(sheet, id, y, height)));
    rows.push(shapes);
    y += height;
  }
  const lifelines = [...columns.values()].map(({ x }) =>
    element('path', { d: `M${x},${MARGIN}V${y + 6}`, stroke: look.colour('border'), 'stroke-width': 2 }),
  );
  const bounds = { x: 0, y: 0, width: sheet.width, height: y + MARGIN };
  return pictureOf(look, bounds, look.colour('surface'), [...lifelines, ...bars, heads.shapes, ...rows]);
}

function cutNote({ id }: Participant): Line {
  const text = 'The call goes on beyond what one diagram holds.';
  return { kind: 'note', id: Infinity, active: [], topic: 'changed', at: id, text };
}

function drawHeads({ columns, colour }: Sheet): Row {
  const heads = [...columns.values()].map(({ participant: { title, subtitle, role }, x, width }) => {
    const tone = ROLE_TONES[role];
    const room = width - COLUMN.padding + 1;
    const name = wrap([{ text: title, size: 14, fill: colour('text'), isBold: true }], room);
    return { x, width, role, tone, name, kind: wrap([{ text: subtitle, size: 12, fill: colour(tone) }], room) };
  });
  const height = Math.max(...heads.map(({ name, kind }) => name.height + kind.height)) + 10;
  const centred = { 'text-anchor': 'middle' };
  const shapes = heads.map(({ x, width, role, tone, name, kind }) => {
    const top = MARGIN + (height - name.height - kind.height) / 2;
    const isProxy = role === 'proxy';
    const card = element('rect', {
      ...{ x: x - width / 2 + 4, y: MARGIN, width: width - 8, height, rx: 8 },
      fill: colour(isProxy ? 'surface' : `${tone}-soft`),
      stroke: colour(tone),
      'stroke-dasharray': isProxy ? '4 3' : undefined,
    });
    return card + drawParagraph(name, x, top, centred) + drawParagraph(kind, x, top + name.height, centred);
  });
  return { height, shapes: shapes.join('\n') };
}

function drawBar({ columns, colour }: Sheet, id: string, y: number, height: number): string {
  const { x, participant } = columns.get(id)!;
  const fill = colour(ROLE_TONES[participant.role]);
  return element('rect', { x: x - BAR / 2, y: y - 4, width: BAR, height, fill, 'fill-opacity': 0.35 });
}

function drawMessage(sheet: Sheet, message: Message, y: number): Row {
  const { colour, columns } = sheet;
  const { arrow, lead, label, pointcut, remark } = message;
  const [from, to] = [columns.get(message.from)!, columns.get(message.to)!];
  const tone = toneOf(message, to.participant);
  const ink = colour(tone ?? (arrow === 'return' ? 'text-muted' : 'text'));
  const runs: Run[] = [
    { text: lead ? `${lead} → ` : '', size: 13, fill: colour('advice'), isCode: true },
    { text: label && `${label} `, size: 13, fill: ink, isCode: tone !== 'advice', isBold: arrow !== 'return' },
    { text: pointcut ? `${pointcut} ` : '', size: 12, fill: colour('text-muted'), isCode: true },
    { text: remark ?? '', size: 12, fill: colour('text-muted') },
  ];
  const isLoop = from === to;
  const start = Math.min(from.x, to.x) + (isLoop ? LOOP + 12 : to.x < from.x ? 18 : 12);
  const text = wrap(runs, sheet.width - MARGIN - (isLoop ? start : MARGIN));
  const height = Math.max(text.height + 13, isLoop ? 30 : 16);
  const way = to.x > from.x ? 1 : -1;
  const [tipX, tipY] = [to.x - (way * BAR) / 2, y + height - 5];
  const d = isLoop
    ? `M${tipX},${y + 6}h${LOOP}V${tipY}H${tipX + 4}`
    : `M${from.x + (way * BAR) / 2},${tipY}H${tipX - way * 4}`;
  // The paper shows around each letter, where a lifeline passes behind.
  const halo = { stroke: colour('surface'), 'stroke-width': 5, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  const shapes =
    drawParagraph(text, fitted(sheet, start, text), y + (isLoop ? 7 : 4), halo) +
    element('path', { d, fill: 'none', stroke: ink, 'stroke-width': 1.5, 'stroke-dasharray': DASHES[arrow] }) +
    element('path', { d: `M${tipX},${tipY}l${-way * 9},-4.5v9Z`, fill: ink });
  return { height, shapes };
}

function drawNote(sheet: Sheet, { topic, at, text }: Note, y: number): Row {
  const { colour } = sheet;
  const tone = TOPIC_TONES[topic];
  const runs: Run[] =
    topic === 'output'
      ? [
          { text: 'prints ', size: 12, fill: colour(tone) },
          { text, size: 12, fill: colour('text'), isCode: true },
        ]
      : text.split(/`([^`]+)`/).map((part, at) => ({ text: part, size: 12, fill: colour(tone), isCode: at % 2 === 1 }));
  const words = wrap(runs, sheet.width - 2 * MARGIN - 16);
  const box = { width: words.width + 16, height: words.height + 6 };
  const x = fitted(sheet, sheet.columns.get(at)!.x + 9, box);
  const isAbsent = topic === 'skipped' || topic === 'hollow';
  const look = isAbsent
    ? { fill: colour('surface'), stroke: colour('border-strong'), 'stroke-dasharray': '4 3' }
    : { fill: colour(`${tone}-soft`) };
  const shapes = element('rect', { x, y: y + 3, ...box, rx: 5, ...look }) + drawParagraph(words, x + 8, y + 6);
  return { height: box.height + 6, shapes };
}

/** Text starts at its lifeline, and gives way to the left. */
function fitted({ width }: Sheet, wanted: number, text: Pick<Paragraph, 'width'>): number {
  return Math.round(Math.min(wanted, width - MARGIN - text.width));
}
