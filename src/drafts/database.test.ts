import { describe, expect, it } from 'vitest';
import { afterChange } from './database.ts';

const snapshot = (text, name = 'Shop') => ({ name, files: [{ path: 'a', text }] });
const stored = { id: 'd', revision: 2, writer: 'first', savedAt: 1, snapshot: snapshot('theirs', 'Renamed') };
const change = (more) => ({ id: 'd', revision: 1, writer: 'second', snapshot: snapshot('ours'), ...more });

describe('a change to a draft', () => {
  it('is written over the revision that it began from, and leaves the name alone', () => {
    expect(afterChange(stored, change({ revision: 2 }))).toMatchObject({
      id: 'd',
      revision: 3,
      snapshot: snapshot('ours', 'Renamed'),
    });
  });

  it('is written over its own write that it never heard of', () => {
    expect(afterChange(stored, change({ writer: 'first' })).id).toBe('d');
  });

  it('becomes a copy when another tab has written something else', () => {
    const copy = afterChange(stored, change());
    expect(copy.id).not.toBe('d');
    expect(copy.snapshot).toEqual(snapshot('ours', 'Renamed (copy)'));
    expect(afterChange(stored, change({ snapshot: snapshot('theirs') })).id).toBe('d');
  });

  it('makes no copy, and brings back no deleted draft, for a step or a selection', () => {
    expect(afterChange(stored, change({ isViewOnly: true }))).toBeUndefined();
    expect(afterChange(undefined, change({ isViewOnly: true }))).toBeUndefined();
    expect(afterChange(undefined, change()).id).toBe('d');
  });
});
