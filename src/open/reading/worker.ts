import {
  chooseFiles,
  entryFiles,
  openFiles,
  zippedFiles,
  type FileSource,
} from '../../../core/workspace/files/index.ts';
import { leftOutOf } from './left-out.ts';
import type { Arrival, Listing, Reply } from './protocol.ts';

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** A zip is read whole, though little of it may be text. */
const MAX_ZIP_MB = 500;
const ZIP = /\.(zip|jar|war)$/i;
const PROGRESS_STEPS = 100;

const reply = (message: Reply): void => postMessage(message);

onmessage = ({ data }: MessageEvent<Listing>): void => {
  try {
    reply({ arrival: arrivalOf(data) });
  } catch (error) {
    reply({ refusal: error instanceof Error ? error.message : String(error) });
  }
};

function arrivalOf(listing: Listing): Arrival {
  const sources = sourcesOf(listing);
  const { length } = chooseFiles(sources).chosen;
  let count = 0;
  const reporting = (source: FileSource): FileSource => ({
    ...source,
    read: () => {
      if (++count % Math.ceil(length / PROGRESS_STEPS) === 0) reply({ share: count / length });
      return source.read();
    },
  });
  const { files, problems } = openFiles(sources.map(reporting));
  const pathsOf = (all: { path: string }[]): string[] => all.map(({ path }) => path);
  return {
    name: listing.name.replace(ZIP, ''),
    files,
    entries: entryFiles(files),
    leftOut: leftOutOf([...listing.skipped, ...pathsOf(sources)], pathsOf(files)),
    notes: [...listing.notes, ...problems.map(({ message }) => message)],
  };
}

function sourcesOf({ name, files }: Listing): FileSource[] {
  const sources = files.map(({ path, file }) => ({ path, size: file.size, read: () => bytesOf(path, file) }));
  const [first] = sources;
  if (sources.length !== 1 || first.path !== name || !ZIP.test(name)) return sources;
  if (first.size > MAX_ZIP_MB * 1024 * 1024)
    throw new Error(`${name} is over ${MAX_ZIP_MB} MB, which is the limit. Unpack it yourself, and open the folder.`);
  return zippedFiles(first.read());
}

function bytesOf(path: string, file: File): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    throw new Error(`${path} could not be read. It may be locked, or have changed since it was chosen.`);
  }
}
