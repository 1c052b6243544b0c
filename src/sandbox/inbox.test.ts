import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runFiles } from '../../core/testing.ts';
import { EXAMPLE_FILES } from '../example/files.ts';
import { Inbox, Refusal } from './inbox.ts';
import { Outbox } from './inside/outbox.ts';
import { MAX_TEXT } from './shape.ts';

const batch = (...events: unknown[]) => JSON.stringify({ say: 'events', events, live: true });
const output = { type: 'output', level: 'log', text: 'hello', id: 0, parent: null, time: 1 };

function kept(...events: unknown[]): any[] {
  const inbox = new Inbox();
  inbox.receive(batch(...events));
  return inbox.events;
}

describe('the inbox', () => {
  it('passes a real trace as it is', async () => {
    const run = await runFiles(Object.fromEntries(EXAMPLE_FILES.map(({ path, text }) => [path, text])));
    await run.session.execute({ kind: 'call', bean: 'barista', method: 'brew', args: ["'latte'"] });
    await run.session.execute({ kind: 'close' });
    expect(run.trace.map(({ type }) => type)).toContain('advice');
    expect(kept(...run.trace)).toEqual(JSON.parse(JSON.stringify(run.trace)));
  });

  it('is sent only the classes that have changed since the last run, and has them all', () => {
    const classes = [...Array(250).keys()].map((at) => ({ name: `shop.C${at}`, kind: 'class', origin: 'java' }));
    let inbox = new Inbox();
    let sent = '';
    const outbox = new Outbox((text) => ((sent += text), inbox.receive(text)));
    const edited = classes.with(200, { ...classes[200], kind: 'enum' });
    for (const each of [classes, edited]) {
      [inbox, sent] = [new Inbox(inbox.classes), ''];
      outbox.add({ type: 'classes', classes: each, runnable: true, id: 0, parent: null, time: 0 } as any);
      expect(inbox.events).toMatchObject([{ classes: each }]);
    }
    expect(sent.match(/"kind":"\w+"/g)).toEqual(['"kind":"enum"']);
  });

  it.each([
    ['a class that it never described', '{"say":"classes","classes":["shop.Till"]}'],
    ['what is not text', { say: 'answer' }],
    ['text that is not JSON', '{'],
    ['an unknown reply', '{"say":"hello"}'],
    ['an answer of the wrong type', '{"say":"answer","id":1,"answer":{"pointcut":{"matches":[1]}}}'],
    ['a gap in the ids', batch({ ...output, id: 1 })],
    ['an event that is its own parent', batch({ ...output, parent: 0 })],
    ['a parent that is no id', batch(output, { ...output, id: 1, parent: 0.5 })],
    ['a huge message', batch({ ...output, text: 'x'.repeat(33_000_000) })],
  ])('refuses %s', (_what, message) => {
    expect(() => new Inbox().receive(message)).toThrow(Refusal);
  });

  it.each([
    ['a field of the wrong type', { text: { $$typeof: 1 } }],
    ['a missing field', { text: undefined }],
    ['an unknown type', { type: 'constructor' }],
    ['the end of a span that is not open', { type: 'end', span: 7 }],
    ['a context that is its own parent', { type: 'context', className: 'C', context: 1, parentContext: 1 }],
    [
      'a value nested without end',
      {
        type: 'expression',
        value: Array.from({ length: 200 }).reduce((item) => ({ kind: 'list', id: 1, size: 1, items: [item] }), {
          kind: 'null',
        }),
      },
    ],
  ])('puts a warning in the place of an event with %s', (_what, change) => {
    expect(kept({ ...output, ...change })).toMatchObject([{ id: 0, problem: { code: 'unreadable-event' } }]);
  });

  it('drops unknown fields, and cuts long text with a note', () => {
    const [event] = kept({ ...output, extra: 1, text: 'x'.repeat(MAX_TEXT + 5) });
    expect(event).toEqual({ ...output, text: `${'x'.repeat(MAX_TEXT)}… (5 more characters)` });
    expect(kept({ ...output, text: 'x'.repeat(MAX_TEXT + 1) })[0].text).toMatch(/\(1 more character\)$/);
  });

  it('gives a bean only text for a name, whatever is sent', () => {
    const property = fc.property(fc.jsonValue(), (bean) => {
      expect(typeof kept({ ...output, bean })[0].bean).toBe(typeof bean === 'string' ? 'string' : 'undefined');
    });
    fc.assert(property, { seed: 1 });
  });
});
