import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { TraceIndex } from '../../core/explain/trace-index.ts';
import { runFiles } from '../../core/testing.ts';
import { openFiles, zippedFiles } from '../../core/workspace/files/index.ts';
import { readDocument } from '../../core/workspace/formats/document.ts';
import { manifestText, takeManifest } from '../../core/workspace/formats/manifest.ts';
import { archiveOf } from './archive.ts';
import { landmarkOf, locate } from './landmark.ts';
import { MAX_UNPACKED_BYTES, pack, unpack } from './packing.ts';
import { readAdditions, readLinkFile, readSnapshot, readView } from './read.ts';
import { isSameContent } from './snapshot.ts';
import { thinned } from './thinning.ts';
import { traceText } from './trace.ts';

const bytesOf = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const fixture = (name) => bytesOf(name).toString();
const TOWER = JSON.parse(fixture('v1.beanscope.json'));
const WORD = fixture('v1-link.txt').trim().replace('#share=', '');
const read = (data) => readSnapshot(data, 'It');
const unzip = (bytes) => takeManifest(openFiles(zippedFiles(bytes)).files);

async function runTower() {
  const run = await runFiles(Object.fromEntries(TOWER.files.map(({ path, text }) => [path, text])), TOWER.settings);
  await run.session.execute(TOWER.view.commands[0]);
  await run.session.execute(TOWER.view.commands[0]);
  return new TraceIndex([...run.trace]);
}

describe('the frozen fixtures of version 1', () => {
  const { name, files, settings, view } = TOWER;

  it('open as a link, a link file and a draft', async () => {
    expect(read(await unpack(WORD))).toMatchObject({ name, files, settings, view });
    expect(readLinkFile({ path: 'a', text: `\uFEFF${fixture('v1.beanscope.json')}` })).toMatchObject({ files, view });
    expect(read(JSON.parse(fixture('v1-draft.json')).snapshot)).toMatchObject({ files, view });
  });

  it('open as a short link', async () => {
    const data = await unpack(fixture('v1-short-link.txt').split('view=')[1]);
    expect(readView(data, 'It')).toMatchObject({ tab: 'calls', commands: [{ method: 'brew' }] });
  });

  it('open with a call in Java', () => {
    const { commands } = readView(JSON.parse(fixture('v1-java-view.json')), 'It');
    expect(commands).toEqual([{ kind: 'evaluate', code: "till.ring(2L, 'a')", language: 'java' }]);
  });

  it('open with the clock advanced', () => {
    const { commands } = readView(JSON.parse(fixture('v1-clock-view.json')), 'It');
    expect(commands).toEqual([{ kind: 'advance', millis: 10_000 }, { kind: 'advance' }]);
  });

  it('open with the answer to a question, and without one that makes no sense', () => {
    const view = JSON.parse(fixture('v1-question-view.json'));
    expect(readView(view, 'It').question).toEqual({ ask: 'route', from: '1:ringer', to: '1:bell' });
    expect(readView({ ...view, question: { ask: 'route', from: 7 } }, 'It').question).toBeUndefined();
  });

  it('open as a zip', () => expect(unzip(bytesOf('v1.zip'))).toEqual({ name, files, settings, absent: [] }));

  it('find their step in the trace of today', async () => {
    const index = await runTower();
    expect(index.events[locate(index, view.step)]).toMatchObject({ type: 'callback', bean: 'bell', method: 'hang' });
  });

  it('show how a trace is written', () => {
    expect(traceText('Tower', JSON.parse(fixture('v1-trace.json')).events)).toBe(fixture('v1-trace.json'));
  });
});

describe('version 2', () => {
  const GUIDED = JSON.parse(fixture('v2.beanscope.json'));
  const { name, files, settings, guide, pinned } = GUIDED;
  const zipped = async (content) => new Uint8Array(await archiveOf(content).arrayBuffer());

  it('opens from its frozen link, link file and draft', async () => {
    expect(read(await unpack(fixture('v2-link.txt').replace('#share=', '')))).toEqual(GUIDED);
    expect(readLinkFile({ path: 'a', text: fixture('v2.beanscope.json') })).toEqual(GUIDED);
    expect(read(JSON.parse(fixture('v2-draft.json')).snapshot)).toEqual(GUIDED);
  });

  it('opens from its frozen zip, and from one that is made today', async () => {
    for (const bytes of [bytesOf('v2.zip'), await zipped(GUIDED)]) {
      expect(unzip(bytes)).toEqual({ name, files, settings, guide, pinned, absent: [] });
      expect(readAdditions(unzip(bytes), 'It')).toEqual({ guide, pinned });
    }
  });

  it('is what version 1 becomes, with nothing lost', () => {
    expect(read(TOWER)).toEqual({ ...TOWER, version: 2 });
    const foreign = { guide: 'theirs', pinned: true };
    expect(read({ ...TOWER, ...foreign })).toEqual({ ...TOWER, version: 2, version1: foreign });
    const text = JSON.stringify({ format: 'beanscope-manifest', version: 1, name, ...foreign });
    expect(takeManifest([{ path: 'beanscope.json', text }])).toEqual({ name, files: [], absent: [] });
  });

  it('is written only for what needs it', () => {
    const versions = [{}, { guide }, { pinned }].map((more) => JSON.parse(manifestText({ name, ...more })).version);
    expect(versions).toEqual([1, 2, 2]);
  });

  it('holds a text once in a link, when both runs have it', () => {
    expect(thinned(GUIDED).pinned.files).toEqual([pinned.files[0], { path: 'tower/beans.ts' }]);
    expect(read(thinned(GUIDED))).toEqual(GUIDED);
  });

  it('is refused with its fault named', () => {
    const pinning = (...files) => ({ ...GUIDED, pinned: { files } });
    expect(() => read(pinning({ path: 'gone.xml' }))).toThrow('`pinned.files.0.text`');
    expect(() => read(pinning({ path: '../a', text: '' }))).toThrow('leads out of the workspace');
    expect(() => read({ ...GUIDED, guide: { note: 1 } })).toThrow('`guide.note`');
    expect(() => read({ ...GUIDED, guide: { tour: Array(101).fill(guide.tour[0]) } })).toThrow('more than 100 notes');
  });

  it('counts a note or a pinned run as work to be saved', () => {
    expect(isSameContent(GUIDED, structuredClone(GUIDED))).toBe(true);
    const changes = [
      { guide: { ...guide, note: '' } },
      { pinned: undefined },
      { pinned: { ...pinned, files } },
      { pinned: { ...pinned, settings } },
      { pinned: { ...pinned, commands: [] } },
    ];
    for (const change of changes) expect(isSameContent(GUIDED, { ...GUIDED, ...change })).toBe(false);
  });
});

describe('a link', () => {
  it('carries any text', async () => {
    const survives = async (text) => void expect(await unpack(await pack({ text }))).toEqual({ text });
    await fc.assert(fc.asyncProperty(fc.string({ unit: 'binary' }), survives), { seed: 1, numRuns: 30 });
  });

  it('survives a mail that wraps it and a sentence that ends after it', async () => {
    expect(await unpack(`${WORD.replace(/.{70}/g, '$&\r\n ')}).`)).toEqual(TOWER);
  });

  it('is called cut off wherever it is cut', async () => {
    for (let end = 0; end < WORD.length - 1; end++) await expect(unpack(WORD.slice(0, end))).rejects.toThrow('cut off');
  });

  it('is called damaged when a character has changed', async () => {
    for (let at = 8; at < WORD.length - 2; at += 13) {
      const changed = WORD.slice(0, at) + (WORD[at] === 'A' ? '*' : 'A') + WORD.slice(at + 1);
      await expect(unpack(changed)).rejects.toThrow('damaged');
    }
  });

  it('is refused when it is newer', () => expect(unpack(`2${WORD.slice(1)}`)).rejects.toThrow('newer version'));

  it('is neither made nor opened past the limit', async () => {
    const large = { text: ' '.repeat(MAX_UNPACKED_BYTES) };
    const body = deflateSync(JSON.stringify(large)).toString('base64url');
    expect(await pack(large)).toBeNull();
    await expect(unpack(`1.${body.length}.${body}`)).rejects.toThrow('more than 10 MB');
  });
});

describe('a snapshot', () => {
  const withPaths = (...paths) => ({ ...TOWER, files: paths.map((path) => ({ path, text: '' })) });

  it.each(['../a', 'a/../../b', '/etc/a', 'C:\\a', '..\\a', ''])('is refused with the path "%s"', (path) => {
    expect(() => read(withPaths(path))).toThrow('leads out of the workspace');
  });

  it('is refused with its fault named', () => {
    expect(() => read(withPaths('a', 'a'))).toThrow('two files have the path "a"');
    expect(() => read({ ...TOWER, settings: { profiles: 'dev' } })).toThrow('`settings.profiles`');
    expect(() => read({ ...TOWER, version: 3, files: 0 })).toThrow('newer version');
    expect(() => read(null)).toThrow('"format"');
    expect(() => readLinkFile({ path: 'a.json', text: '{"form' })).toThrow('a.json is cut off or damaged');
  });

  it('keeps fields that are unknown, and does without a view that is', () => {
    const later = { ...TOWER, later: 1, settings: { later: 2 }, view: { later: 3, tab: 'new', step: 4 } };
    expect(read(later)).toEqual({ ...later, version: 2, view: { later: 3 } });
  });

  it('is migrated step by step', () => {
    const migrations = { 1: (old) => ({ ...old, b: old.a }), 2: (old) => ({ ...old, c: old.b }) };
    const format = { name: 'f', version: 3, migrations, schema: z.looseObject({ c: z.string() }) };
    expect(readDocument(format, { format: 'f', version: 1, a: 'x' }, 'It')).toMatchObject({
      version: 3,
      a: 'x',
      c: 'x',
    });
  });
});

describe('a zip', () => {
  const again = async (paths) => {
    const files = paths.map((path) => ({ path, text: `é ${path}\r\n` }));
    return [files, unzip(new Uint8Array(await archiveOf({ name: 'N', files, settings: {} }).arrayBuffer()))];
  };

  it('gives back its files in their order, also those that a project would be opened without', async () => {
    const [files, opened] = await again(['src/main/resources/ü.xml', 'lesson.md', 'logback.xml', 'a/b.ts']);
    expect(opened).toMatchObject({ files, absent: [] });
  });

  it('names what does not come back', async () => expect((await again(['a.xml', '.env']))[1].absent).toEqual(['.env']));

  it('never overwrites a file with its manifest', () => expect(again(['beanscope.json'])).rejects.toThrow('another'));
});

describe('a stored step', () => {
  function renumbered({ events }, keeps) {
    const kept = events.filter(keeps);
    const ids = new Map(kept.map(({ id }, at) => [id, at]));
    return new TraceIndex(
      kept.map((e) => ({
        ...e,
        id: ids.get(e.id),
        parent: ids.get(e.parent) ?? null,
        span: ids.get(e.span),
        was: e.id,
      })),
    );
  }

  it('finds its event when a release has fewer events, or more', async () => {
    const more = await runTower();
    const fewer = renumbered(more, ({ type }) => type !== 'state' && type !== 'context');
    expect(fewer.events.length).toBeLessThan(more.events.length);
    for (const { id, was } of fewer.events) {
      expect(locate(more, landmarkOf(fewer, id))).toBe(was);
      expect(locate(fewer, landmarkOf(more, was))).toBe(id);
    }
  });

  it('falls back on its bean, and then on its command, when the event is no more', async () => {
    const index = await runTower();
    expect(index.events[locate(index, { type: 'gone', bean: 'owl', nth: 3 })].bean).toBe('owl');
    expect(locate(index, { type: 'gone', command: 0, nth: 0 })).toBe(index.ofType('command')[1].id - 1);
    expect(locate(index, { type: 'gone', command: 9, nth: 0 })).toBeUndefined();
  });
});
