import { ParseException } from '../exceptions.ts';
import type { Source } from './tree.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The plain text and the expressions of a template, in order. */
export function splitTemplate(template: string, prefix: string, suffix: string): (string | Source)[] {
  const parts: (string | Source)[] = [];
  let at = 0;
  for (let opening; at < template.length && (opening = template.indexOf(prefix, at)) >= 0;) {
    const start = opening + prefix.length;
    const end = findSuffix(template, start, suffix);
    if (end < 0) refuse(template, opening, `This ${prefix} is never closed by ${suffix}.`);
    const inside = template.slice(start, end);
    if (inside.trim() === '') refuse(template, opening, `There is no expression between ${prefix} and ${suffix}.`);
    parts.push(template.slice(at, opening), { text: inside.trim(), offset: end - inside.trimStart().length });
    at = end + suffix.length;
  }
  return [...parts, template.slice(at)].filter((part) => part !== '');
}

/** A suffix inside brackets or quotes belongs to the expression. */
function findSuffix(template: string, start: number, suffix: string): number {
  if (!template.includes(suffix, start)) return -1;
  const open: number[] = [];
  for (let at = start; at < template.length; at++) {
    const character = template[at];
    if (open.length === 0 && template.startsWith(suffix, at)) return at;
    if (character in CLOSERS) open.push(at);
    if (')]}'.includes(character)) {
      const opening = open.pop();
      if (opening === undefined) refuse(template, at, `This ${character} has no opening bracket to match.`);
      if (CLOSERS[template[opening]] !== character)
        refuse(template, opening, `This ${template[opening]} is never closed.`);
    }
    if (`'"`.includes(character)) {
      const closing = template.indexOf(character, at + 1);
      if (closing < 0) refuse(template, at, `The string that this ${character} opens is never closed.`);
      at = closing;
    }
  }
  return -1;
}

function refuse(template: string, start: number, reason: string): never {
  throw new ParseException(reason).at(template, { start, end: start + 1 });
}
