// What each entry of the Export menu saves.
import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { callAt, callsOf, diagramOf } from '../../core/explain/calls/index.ts';
import { archiveOf } from '../formats/archive.ts';
import { currentSnapshot } from '../formats/current.ts';
import { traceText } from '../formats/trace.ts';
import { currentLayout } from '../graph/drawing.ts';
import { useRun, useView, useWorkspace } from '../state/index.ts';
import { download, saveLinkFile } from './download.ts';
import { flowchartOf, sequenceOf } from './mermaid.ts';
import { svgOf } from './svg.ts';

const PNG_SCALE = 2;
/** Beyond these, some browser gives an empty canvas. */
const MAX_CANVAS = { side: 16_384, area: 4096 * 4096 };

function save(ending: string, content: Blob | string, type: string = 'text/plain'): void {
  download(useWorkspace.getState().name, ending, typeof content === 'string' ? new Blob([content], { type }) : content);
}

export const EXPORTS = {
  zip: () => save('.zip', archiveOf(useWorkspace.getState())),
  linkFile: () => saveLinkFile(currentSnapshot()),
  svg: async () => save('.svg', (await picture()).svg, 'image/svg+xml'),
  png: async () => save('.png', await pngOf(await picture())),
  flowchart: async () => save('-graph.mmd', flowchartOf((await currentLayout()).layout)),
  sequence() {
    const { index } = useRun.getState();
    const calls = callsOf(index);
    save('-call.mmd', sequenceOf(diagramOf(index, calls[callAt(index, calls, useView.getState().step)].id)));
  },
  trace: () =>
    save('-trace.json', traceText(useWorkspace.getState().name, useRun.getState().index.events), 'application/json'),
} satisfies Record<string, () => void | Promise<void>>;

type Drawn = ReturnType<typeof svgOf>;

async function picture(): Promise<Drawn> {
  const tokens = getComputedStyle(document.documentElement);
  const { step } = useView.getState();
  // Without the font, the picture uses one that the reader has.
  const [drawing, font] = await Promise.all([currentLayout(), dataUrlOf(fontUrl).catch(() => undefined)]);
  const colour = (token: string): string => tokens.getPropertyValue(`--${token}`).trim();
  return svgOf({ ...drawing, title: useWorkspace.getState().name, step, colour, font });
}

async function dataUrlOf(url: string): Promise<string> {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

async function pngOf({ svg, width, height }: Drawn): Promise<Blob> {
  const fitting = Math.min(MAX_CANVAS.side / Math.max(width, height), Math.sqrt(MAX_CANVAS.area / (width * height)));
  const scale = Math.min(PNG_SCALE, fitting);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
