import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { noteProgress, parseProgress, useProgress } from './progress.ts';

const V1 = readFileSync(new URL('fixtures/progress-v1.json', import.meta.url), 'utf8');

function storing(text) {
  const stored = { text };
  vi.stubGlobal('localStorage', { getItem: () => stored.text, setItem: (_, value) => (stored.text = value) });
  useProgress.setState(parseProgress(text));
  return stored;
}

afterEach(() => vi.unstubAllGlobals());

it('reads version 1, and writes it back the same', () => {
  const stored = storing(V1);
  expect(useProgress.getState().lessons.scopes).toEqual({ predicted: 1, solved: true });
  noteProgress('scopes', { solved: true });
  expect(stored.text).toBe(V1.trim());
});

it.each([null, '', '{', 'null', '7', '{"version":1,"lessons":7}'])('starts afresh from %s', (text) => {
  expect(parseProgress(text)).toEqual({ style: 'java', lessons: {} });
});

it('leaves alone what a later version wrote', () => {
  const stored = storing('{"version":2}');
  noteProgress('scopes', { solved: true });
  expect(stored.text).toBe('{"version":2}');
});

it('does not store the progress of lessons from outside the course', () => {
  const stored = storing(null);
  noteProgress('Tea for two\nHow many?', { predicted: 0 });
  expect(JSON.parse(stored.text).lessons).toEqual({});
});

it('goes on without storage', () => {
  const refuse = () => {
    throw new Error('blocked');
  };
  vi.stubGlobal('localStorage', { getItem: refuse, setItem: refuse });
  noteProgress('events', { solved: true });
  expect(useProgress.getState().lessons.events).toEqual({ solved: true });
});
