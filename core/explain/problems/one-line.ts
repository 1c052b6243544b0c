import type { Problem } from '../../trace/events.ts';

const MAX_NAMED = 8;

/** For a terminal: what is wrong, the beans that led there, and what to do. */
export function inOneLine({ message, bean, path = bean === undefined ? [] : [bean], fix }: Problem): string {
  const half = MAX_NAMED / 2;
  const named = path.length > MAX_NAMED ? [...path.slice(0, half), '…', ...path.slice(-half)] : path;
  const where = named.length > 0 && `(${named.length > 1 ? 'path' : 'bean'}: ${named.join(' → ')})`;
  return [message, where, fix?.title].filter(Boolean).join(' ');
}
