import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runFiles } from '../../core/testing.ts';
import { commandsLacking, isAstray, placeFor, stepOf, viewOfStep } from './tour.ts';

const TOWER = JSON.parse(readFileSync(new URL('../formats/fixtures/v2.beanscope.json', import.meta.url), 'utf8'));
const { tour } = TOWER.guide;
const [HUNG, RUNG] = tour.map(({ view }) => view);
const [RING] = RUNG.commands;
const OTHER = { kind: 'get-bean', bean: 'bell' };

async function run(commands = [], edit = (text) => text, settings = TOWER.settings) {
  const done = await runFiles(Object.fromEntries(TOWER.files.map(({ path, text }) => [path, edit(text)])), settings);
  for (const command of commands) await done.session.execute(command);
  return { index: done.index, commands };
}

const eventOf = (view, ran) => ran.index.events[stepOf(view, ran)];

describe('a note of a tour', () => {
  it('finds its step after beans have been added before it', async () => {
    const more = (text) => text.replace('<bean id="bell"', '<bean id="gong" class="tower.Bell" init-method="hang"/>$&');
    const [before, after] = [await run([RING]), await run([RING], more)];
    expect(stepOf(HUNG, after)).toBeGreaterThan(stepOf(HUNG, before));
    expect(eventOf(HUNG, after)).toMatchObject({ type: 'callback', bean: 'bell', method: 'hang' });
    expect(eventOf(RUNG, after)).toMatchObject({ type: 'call', method: { name: 'ring' } });
    expect([HUNG, RUNG].map((view) => isAstray(view, after))).toEqual([false, false]);
  });

  it('goes to its bean, and is known to be astray, when the step is no more', async () => {
    const unhung = await run([], (text) => text.replace(' init-method="hang"', ''));
    expect(eventOf(HUNG, unhung).bean).toBe('bell');
    expect(isAstray(HUNG, unhung)).toBe(true);
  });

  it('keeps only the calls that lead to it', async () => {
    const ran = await run([RING, OTHER]);
    const seen = { commands: ran.commands, tab: 'calls' };
    expect(viewOfStep(ran, stepOf(RUNG, ran), seen)).toEqual(RUNG);
    expect(viewOfStep(ran, stepOf(HUNG, ran), seen).commands).toBeUndefined();
    expect(viewOfStep(ran, -1, {})).toEqual({ step: 'start' });
  });

  it('stays at the end of the boot when calls follow', async () => {
    const [booted, called] = [await run(), await run([RING])];
    const last = booted.index.events.length - 1;
    expect(stepOf(viewOfStep(booted, last, {}), called)).toBe(last);
  });

  it('says which calls a run lacks, and has no step in a run that has gone another way', async () => {
    const reordered = Object.fromEntries(Object.entries(RING).reverse());
    expect(commandsLacking(RUNG, await run())).toEqual([RING]);
    expect(commandsLacking(RUNG, await run([reordered, OTHER]))).toEqual([]);
    const other = await run([OTHER]);
    expect([commandsLacking(RUNG, other), stepOf(RUNG, other)]).toEqual([undefined, undefined]);
  });

  it('takes its place in the order of the run, before those whose calls are still to come', async () => {
    const [booted, called] = [await run(), await run([RING])];
    const last = ({ index }) => index.events.length - 1;
    expect([placeFor(0, tour, booted), placeFor(last(booted), tour, booted)]).toEqual([0, 1]);
    expect(placeFor(last(called), tour, called)).toBe(2);
  });
});
