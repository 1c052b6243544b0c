import { describe, expect, it } from 'vitest';
import { Outbox } from './outbox.ts';

function afterMany() {
  const sent: any[] = [];
  const outbox = new Outbox((text) => sent.push(JSON.parse(text)));
  let id = 0;
  const add = (event: object) => outbox.add({ ...event, id: id++ } as any);
  for (let count = 0; count < 50_123; count++) add({ type: 'reused' });
  return { sent, add, outbox };
}

describe('the outbox', () => {
  it('sends a long trace in batches, whole and in order, before the answer', () => {
    const { sent, outbox } = afterMany();
    outbox.send({ say: 'answer', id: 1, answer: {} });
    expect(sent.length).toBeLessThan(2600);
    expect(sent.pop().say).toBe('answer');
    expect(sent.flatMap(({ events }) => events.map(({ id }: any) => id))).toEqual([...Array(50_123).keys()]);
  });

  it('has sent everything when new code is entered, and says when it no longer has', () => {
    const { sent, add } = afterMany();
    add({ type: 'callback', method: 'swing' });
    expect([sent.at(-1).events.at(-1).method, sent.at(-1).live]).toEqual(['swing', true]);
    add({ type: 'end' });
    expect([sent.at(-1).events.at(-1).type, sent.at(-1).live]).toEqual(['end', false]);
  });
});
