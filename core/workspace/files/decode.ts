// The one place where bytes become text.
import type { Problem } from '../../trace/events.ts';
import { guessCodePage, looksWestern, strictly } from './code-pages.ts';
import { fileProblem } from './notes.ts';

interface Decoded {
  text: string;
  /** Says so when the encoding was guessed, or when Spring would read the file otherwise. */
  problem?: Problem;
}

/**
 * Null for a file that is not text. A byte-order mark is dropped, and line endings are kept. `given` is the encoding
 * that another file names for it.
 */
export function decodeFile(path: string, bytes: Uint8Array, given?: string): Decoded | null {
  const wide = wideEncodingOf(bytes);
  if (wide) return decodeWide(path, bytes, wide);
  // Java allows a NUL in a literal or a comment.
  if (bytes.includes(0) && !(path.endsWith('.java') && bytes.filter((byte) => byte < 9).length < bytes.length / 50))
    return null;
  const isXml = /\.xml$/i.test(path);
  const utf8 = strictly('utf-8', bytes);
  const declared = isXml ? declaredEncoding(bytes) : given;
  if (declared && !/^utf-?8$/i.test(declared)) return decodeDeclared(path, bytes, declared, utf8);
  return utf8 === null ? guess(path, bytes) : { text: utf8 };
}

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** By its byte-order mark, or else by the zeros that plain letters leave in every other byte. */
function wideEncodingOf(bytes: Uint8Array): WideEncoding | null {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  const start = bytes.subarray(0, 400);
  if (!start.includes(0)) return null;
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= start.length / 4 || Math.min(even, odd) > start.length / 40) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeWide(path: string, bytes: Uint8Array, encoding: WideEncoding): Decoded | null {
  const text = encoding.startsWith('utf-32')
    ? decodeUtf32(bytes, encoding.endsWith('le'))
    : new TextDecoder(encoding).decode(bytes);
  // eslint-disable-next-line no-control-regex -- Control characters are what tells other data from text.
  if (/[\0-\x08]/.test(text)) return null;
  const name = encoding.slice(0, 6).toUpperCase();
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([^"']*)/.exec(text)?.[1];
  if (/\.xml$/i.test(path) && declared && !declared.toUpperCase().startsWith(name)) {
    return noted(text, path, `It is saved as ${name} and declares ${declared}, so Spring would refuse it.`);
  }
  return /\.properties$/i.test(path)
    ? noted(text, path, `It is saved as ${name}, which Java would not expect.`)
    : { text };
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, isLittleEndian);
    text += String.fromCodePoint(point <= 0x10ffff ? point : 0);
  }
  return text;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(new TextDecoder().decode(bytes.subarray(0, 300)))?.[1];
}

/** Editors change a file's encoding and leave its declaration, and other text is hardly ever valid UTF-8 by chance. */
function decodeDeclared(path: string, bytes: Uint8Array, declared: string, utf8: string | null): Decoded {
  const isWide = /^(utf-?(16|32)|ucs|unicode)/i.test(declared);
  const text = isWide ? null : strictly(declared, bytes);
  if (text !== null && (utf8 === null || utf8 === text)) return { text };
  if (utf8 === null) return guess(path, bytes);
  // Two-byte codes such as GBK's can pass for UTF-8's two-byte letters, though not for its longer ones.
  const isDoubleByte = text !== null && text.length < bytes.length;
  if (isDoubleByte && !/[\u0800-\uffff]/.test(utf8)) return { text };
  return noted(
    utf8,
    path,
    `It is declared to be ${declared} and is saved as UTF-8, so Spring would refuse or garble it. It was read as UTF-8.`,
  );
}

function guess(path: string, bytes: Uint8Array): Decoded {
  const lenient = new TextDecoder().decode(bytes);
  if (lenient.replace(/[^\x80-\ufffc]/g, '').length > 2 * lenient.replace(/[^\ufffd]/g, '').length) {
    return noted(
      lenient,
      path,
      'It is UTF-8 with some bytes that are not, each of which was read as \ufffd.',
      /\ufffd/,
    );
  }
  const isProperties = /\.properties$/i.test(path);
  const western = strictly('windows-1252', bytes)!;
  // Latin-1 is what Java expects of a properties file.
  if (isProperties && looksWestern(western)) return { text: western };
  const { name, text } = guessCodePage(bytes);
  const outcome = isProperties
    ? ' Spring reads it as Latin-1, unless it is told the encoding.'
    : /\.xml$/i.test(path)
      ? ' Spring would refuse it, because it does not declare that encoding.'
      : '';
  return noted(text, path, `It is not valid UTF-8, and was read as ${name}, which is a guess.${outcome}`);
}

function noted(text: string, path: string, what: string, sign: RegExp = /[^\t-~]/): Decoded {
  const line = text.slice(0, Math.max(0, text.search(sign))).split(/\r\n?|\n/).length;
  const fix = /\.xml$/i.test(path) ? 'Save it as UTF-8, and declare that.' : 'Save it as UTF-8.';
  return { text, problem: fileProblem('info', 'file-encoding', path, what.replace(/^It/, path), fix, line) };
}
