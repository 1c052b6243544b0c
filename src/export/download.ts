import type { Snapshot } from '../formats/snapshot.ts';

/** The browser reads the blob some time after the click. */
const KEEP_BLOB_MS = 60_000;

export function download(name: string, ending: string, content: Blob): void {
  const stem = name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: (stem || 'workspace') + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_BLOB_MS);
}

/** All that a link would hold, as a file. */
export function saveLinkFile(snapshot: Snapshot): void {
  const text = `${JSON.stringify(snapshot, null, 2)}\n`;
  download(snapshot.name, '.beanscope.json', new Blob([text], { type: 'application/json' }));
}
