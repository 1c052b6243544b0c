import { describe, expect, it } from 'vitest';
import { followDisk } from './follow-disk.ts';

const files = (texts: Record<string, string>) => Object.entries(texts).map(([path, text]) => ({ path, text }));

describe('following the disk', () => {
  it('takes changed, new and deleted files', () => {
    const before = files({ a: '1', b: '1' });
    const now = files({ a: '2', c: '1' });
    expect(followDisk(before, now, before)).toEqual({ files: now, conflicts: [] });
  });

  it('keeps what the user changed, added or deleted', () => {
    const before = files({ typed: '1', deleted: '1', gone: '1' });
    const mine = files({ typed: 'mine', gone: 'mine', added: 'mine' });
    const followed = followDisk(before, files({ typed: '2', deleted: '1', added: '2' }), mine);
    expect(followed.files).toBe(mine);
    expect(followed.conflicts).toEqual(files({ typed: '2', added: '2' }));
  });
});
