import type { Trace } from '../../core/trace/events.ts';

const TRACE = { format: 'beanscope-trace', version: 1 };

/** JSON with one event on each line, so that it can be searched and compared as text. */
export function traceText(name: string, events: Trace): string {
  const heading = JSON.stringify({ ...TRACE, name }).slice(0, -1);
  return `${heading},"events":[\n${events.map((event) => JSON.stringify(event)).join(',\n')}\n]}\n`;
}
