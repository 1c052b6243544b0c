// The XML declaration and the DOCTYPE. They are passed over unread, so no entity is expanded and nothing is fetched.
import type { SourceText } from '../../lang/source-text.ts';
import type { Findings } from './findings.ts';

export interface Prolog {
  /** The file with spaces in their place. */
  body: string;
  /** The DOCTYPE as it is written, or nothing. */
  doctype: string;
}

const PART = /[\s\u200b]+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE/y;
const IN_DOCTYPE = /"[^"]*"|'[^']*'|<!--[^]*?(?:-->|$)|[[\]>]/g;

export function readProlog(source: SourceText, findings: Findings): Prolog {
  const { text } = source;
  const start = text.startsWith('\ufeff') ? 1 : 0;
  let [body, doctype] = [' '.repeat(start), ''];
  for (let part; (PART.lastIndex = body.length), (part = PART.exec(text)?.[0]);) {
    const at = body.length;
    const isDeclaration = /^<\?xml\s/i.test(part);
    if (isDeclaration) checkDeclaration(part, start, at, source, findings);
    if (part === '<!DOCTYPE') doctype = part = text.slice(at, endOfDoctype(text, at));
    if (part === '') break;
    body += isDeclaration || part === doctype ? ' '.repeat(part.length) : part;
  }
  return { body: body + text.slice(body.length), doctype };
}

function checkDeclaration(
  declaration: string,
  start: number,
  at: number,
  source: SourceText,
  findings: Findings,
): void {
  const range = source.range(at, at + declaration.length);
  if (at > start) {
    const edits = [
      {
        range: source.range(start, at + declaration.length),
        text: declaration + source.text.slice(start, at).trimEnd(),
      },
    ];
    findings.forgive('something comes before the XML declaration', range, {
      title: 'Move it to the very start.',
      edits,
    });
  } else if (!/^<\?xml[ \t\r\n]+version\s*=\s*["']1\.\d["'][ -~\t\r\n]*$/.test(declaration)) {
    const edits = [{ range, text: '<?xml version="1.0" encoding="UTF-8"?>' }];
    findings.forgive('its XML declaration is not valid', range, {
      title: 'Write <?xml version="1.0" encoding="UTF-8"?>.',
      edits,
    });
  }
}

/** `start` itself when it is never closed, which the parser then reports. */
function endOfDoctype(text: string, start: number): number {
  let depth = 0;
  IN_DOCTYPE.lastIndex = start;
  for (let token; (token = IN_DOCTYPE.exec(text)?.[0]);) {
    if (token === '[') depth++;
    else if (token === ']') depth--;
    else if (token === '>' && depth <= 0) return IN_DOCTYPE.lastIndex;
  }
  return start;
}
