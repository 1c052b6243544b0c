// Sizes are worked out from the text alone, so that a layout needs no browser. src/graph draws to them.

export interface Size {
  width: number;
  height: number;
}

interface Texts {
  title: string;
  subtitle: string;
  tags: string[];
  layers: string[];
}

const CARD = { height: 66, padding: 24, minWidth: 160, maxWidth: 352 };
/** Widths go up in steps, so that typing a name seldom moves anything. */
const WIDTH_STEP = 16;
/** The icon and the longest of the words for a state. */
const STATUS_WIDTH = 84;
const COUNT_WIDTH = 30;
/** A proxy is a shell around the card, with a heading. */
export const LAYER = { heading: 22, rim: 4 };
/** Its heading leaves room for the marks above its first row of boxes. */
export const FRAME = { heading: 54, padding: 16 };

/** Close to Inter, and never much less. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if ("iljI.,:;'| ".includes(character)) ems += 0.29;
    else if ('frt()[]/-'.includes(character)) ems += 0.41;
    else if ('mwMW@…→'.includes(character) || character > '\u2e7f') ems += 1;
    else ems += /[A-Z_#$\d]/.test(character) ? 0.7 : 0.6;
  }
  return ems * fontSize;
}

export function beanSize({ title, subtitle, tags, layers }: Texts, scope: string): Size {
  const width = cardWidth(
    textWidth(title, 15) + (scope === 'singleton' ? 0 : COUNT_WIDTH),
    textWidth(subtitle, 12),
    STATUS_WIDTH + textWidth(tags.join(' · '), 11),
  );
  return {
    width: width + layers.length * 2 * LAYER.rim,
    height: CARD.height + layers.length * (LAYER.heading + LAYER.rim),
  };
}

/** A name that does not fit its box in this size is cut off. */
export const MIN_NAME_SIZE = 15;

/** The largest type in which a name alone fills its box, on one line or two. */
export function nameSize(title: string, width: number): number {
  const room = width - 20;
  const words = wordsOf(title);
  const halves = words.map((_, at) =>
    Math.max(textWidth(words.slice(0, at).join(''), 1), textWidth(words.slice(at).join(''), 1)),
  );
  return Math.floor(Math.max(Math.min(32, room / halves[0]), Math.min(25, room / Math.min(...halves)), MIN_NAME_SIZE));
}

/** The pieces between which a name may be broken. A part of a group, such as `2/15`, stays whole. */
export function wordsOf(name: string): string[] {
  return name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[._ -])(?!\*)|(?<=\D\/)(?!\*)/);
}

export function groupSize({ title, subtitle }: Texts): Size {
  return { width: cardWidth(textWidth(title, 15) + 22, textWidth(subtitle, 12), 150), height: CARD.height };
}

export function frameHeadingWidth(title: string, note: string): number {
  // From afar the title stands alone, in larger type.
  return Math.ceil(Math.max(textWidth(title, 14) + textWidth(note, 12), textWidth(title, 24))) + 2 * FRAME.padding + 48;
}

export function labelSize([kind, points]: [string, string]): Size | undefined {
  if (!kind && !points) return undefined;
  const width = Math.max(textWidth(kind, 11), textWidth(points, 12)) + 8;
  return { width: Math.ceil(width), height: kind && points ? 28 : 16 };
}

function cardWidth(...rows: number[]): number {
  const width = Math.ceil((Math.max(...rows) + CARD.padding) / WIDTH_STEP) * WIDTH_STEP;
  return Math.min(Math.max(width, CARD.minWidth), CARD.maxWidth);
}
