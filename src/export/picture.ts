// What the pictures of the graph and of a call share: an SVG that needs nothing beside it.
import type { Rect } from '../../core/explain/graph/index.ts';
import { element, escapeMarkup } from './markup.ts';

export interface Look {
  title: string;
  /** The value of a design token, such as `text-muted`. */
  colour(token: string): string;
  /** As data URLs, by family. */
  fonts: Record<string, string>;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

export const SANS = 'Inter';
export const MONO = 'JetBrains Mono';

export function pictureOf({ title, fonts }: Look, bounds: Rect, paper: string, shapes: string[]): Picture {
  const { x, y } = bounds;
  const size = { width: Math.ceil(bounds.width), height: Math.ceil(bounds.height) };
  const faces = Object.entries(fonts).map(
    ([family, url]) => `@font-face{font-family:'${family}';font-weight:100 900;src:url(${url})}`,
  );
  const svg = element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `${x} ${y} ${size.width} ${size.height}`,
      ...size,
      role: 'img',
      'font-family': `${SANS}, Helvetica, Arial, sans-serif`,
    },
    element('title', {}, escapeMarkup(title)),
    element('style', {}, ...faces, 'text{font-variant-ligatures:none}'),
    element('rect', { x, y, ...size, fill: paper }),
    shapes.join('\n'),
  );
  return { svg: `${svg}\n`, ...size };
}
