// A workspace as a zip: its files as they are, and a manifest.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { MANIFEST } from '../../core/workspace/files/layout.ts';
import { FormatError } from '../../core/workspace/formats/errors.ts';
import { manifestText } from '../../core/workspace/formats/manifest.ts';
import type { Content } from './snapshot.ts';

/** @throws FormatError */
export function archiveOf({ name, files, settings, guide, pinned }: Content & { name: string }): Blob {
  const paths = files.map(({ path }) => path);
  if (paths.some((path) => path.toLowerCase() === MANIFEST))
    throw new FormatError(`A zip keeps the settings in \`${MANIFEST}\`. Give your file of that name another.`);
  return zipOf([{ path: MANIFEST, text: manifestText({ name, settings, files: paths, guide, pinned }) }, ...files]);
}

export function zipOf(files: Content['files']): Blob {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  for (const { path, text } of files) {
    const entry = new ZipDeflate(path);
    zip.add(entry);
    entry.push(strToU8(text), true);
  }
  zip.end();
  return new Blob(chunks, { type: 'application/zip' });
}
