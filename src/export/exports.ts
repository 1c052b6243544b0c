// What each entry of the Export menu saves.
import sansUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import monoUrl from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { callAt, callsOf, diagramOf, summaryOf, type CallEntry } from '../../core/explain/calls/index.ts';
import { archiveOf } from '../formats/archive.ts';
import { currentSnapshot } from '../formats/current.ts';
import { traceText } from '../formats/trace.ts';
import { currentLayout } from '../graph/drawing.ts';
import { useRun, useView, useWorkspace } from '../state/index.ts';
import { callPictureOf } from './call-svg.ts';
import { download, saveLinkFile } from './download.ts';
import { graphPictureOf } from './graph-svg.ts';
import { flowchartOf, sequenceOf } from './mermaid.ts';
import { MONO, SANS, type Look, type Picture } from './picture.ts';

const PNG_SCALE = 2;
/** Beyond these, some browser gives an empty canvas. */
const MAX_CANVAS = { side: 16_384, area: 4096 * 4096 };

function save(ending: string, content: Blob | string, type: string = 'text/plain'): void {
  download(useWorkspace.getState().name, ending, typeof content === 'string' ? new Blob([content], { type }) : content);
}

export const EXPORTS = {
  zip: () => save('.zip', archiveOf(useWorkspace.getState())),
  linkFile: () => saveLinkFile(currentSnapshot()),
  svg: async () => save('.svg', (await graphPicture()).svg, 'image/svg+xml'),
  png: async () => save('.png', await pngOf(await graphPicture())),
  flowchart: async () => save('-graph.mmd', flowchartOf((await currentLayout()).layout)),
  callSvg: async () => save('-call.svg', (await callPicture()).svg, 'image/svg+xml'),
  callPng: async () => save('-call.png', await pngOf(await callPicture())),
  sequence: () => save('-call.mmd', sequenceOf(diagramOf(useRun.getState().index, callOnShow().id))),
  trace: () =>
    save('-trace.json', traceText(useWorkspace.getState().name, useRun.getState().index.events), 'application/json'),
} satisfies Record<string, () => void | Promise<void>>;

function callOnShow(): CallEntry {
  const { index } = useRun.getState();
  const calls = callsOf(index);
  return calls[callAt(index, calls, useView.getState().step)];
}

async function graphPicture(): Promise<Picture> {
  const { step } = useView.getState();
  const [drawing, look] = await Promise.all([
    currentLayout(),
    lookOf(useWorkspace.getState().name, { [SANS]: sansUrl }),
  ]);
  return graphPictureOf({ ...drawing, ...look, step });
}

async function callPicture(): Promise<Picture> {
  const { index } = useRun.getState();
  const call = callOnShow();
  const look = await lookOf(summaryOf(index, call).label, { [SANS]: sansUrl, [MONO]: monoUrl });
  return callPictureOf(diagramOf(index, call.id), look);
}

async function lookOf(title: string, fontUrls: Record<string, string>): Promise<Look> {
  const tokens = getComputedStyle(document.documentElement);
  const loading = Object.entries(fontUrls).map(async ([family, url]) => [family, await dataUrlOf(url)] as const);
  // Without its fonts, the picture uses those that the reader has.
  const fonts = Object.fromEntries(await Promise.all(loading).catch(() => []));
  return { title, fonts, colour: (token) => tokens.getPropertyValue(`--${token}`).trim() };
}

async function dataUrlOf(url: string): Promise<string> {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

async function pngOf({ svg, width, height }: Picture): Promise<Blob> {
  const fitting = Math.min(MAX_CANVAS.side / Math.max(width, height), Math.sqrt(MAX_CANVAS.area / (width * height)));
  const scale = Math.min(PNG_SCALE, fitting);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
