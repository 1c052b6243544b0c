// JSON as a word that survives in a URL: `<version>.<length>.<zlib, in base64url>z`.
import { parseJson } from '../../core/workspace/formats/document.ts';
import { FormatError, newerVersion } from '../../core/workspace/formats/errors.ts';

const VERSION = 1;
export const MAX_UNPACKED_BYTES = 10 * 1024 * 1024;
/** A piece is inflated whole, to at most a thousand times its size. */
const PIECE = 2048;
const SUBJECT = 'This link';
const ASK_AGAIN = 'Ask for it again, or for a file instead.';

/** Null for data that `unpack` would refuse as too large. */
export async function pack(data: object): Promise<string | null> {
  const json = new Blob([JSON.stringify(data)]);
  if (json.size > MAX_UNPACKED_BYTES) return null;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // It ends in a letter, because chat tools take a closing `-` or `_` for punctuation.
  return `${VERSION}.${body.length}.${body}z`;
}

/**
 * Spaces and line breaks from a wrapped mail, and whatever follows the stated length, are ignored.
 * @throws FormatError
 */
export async function unpack(word: string): Promise<unknown> {
  const [, version, length, rest] = /^(\d*)\.?(\d*)\.?(.*)$/.exec(word.replace(/\s/g, ''))!;
  if (Number(version) > VERSION && length) throw newerVersion(SUBJECT);
  if (!rest) throw new FormatError(`${SUBJECT} is cut off. ${ASK_AGAIN}`);
  if (Number(version) !== VERSION || !length) throw damaged();
  const missing = Number(length) - rest.length;
  if (missing > 0) {
    const amount = missing === 1 ? 'character is' : `${missing.toLocaleString('en')} characters are`;
    throw new FormatError(`${SUBJECT} is cut off: its last ${amount} missing. ${ASK_AGAIN}`);
  }
  const json = await inflate(rest.slice(0, Number(length))).catch((error: unknown) => {
    throw error instanceof FormatError ? error : damaged();
  });
  return parseJson(json, SUBJECT);
}

function damaged(): FormatError {
  return new FormatError(`${SUBJECT} is damaged: some of its characters were changed on the way. ${ASK_AGAIN}`);
}

async function inflate(body: string): Promise<string> {
  const bytes = Uint8Array.from(atob(body.replaceAll('-', '+').replaceAll('_', '/')), (each) => each.charCodeAt(0));
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, (at += PIECE))) : stream.close()),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    if ((size += next.value.length) <= MAX_UNPACKED_BYTES) continue;
    await reader.cancel();
    const limit = `${MAX_UNPACKED_BYTES / 1024 / 1024} MB`;
    throw new FormatError(`${SUBJECT} unpacks to more than ${limit}, which is the limit. Ask for a file instead.`);
  }
  return new Blob(chunks).text();
}
