import { describe, expect, it } from 'vitest';
import { parseSystemProperties, profilesNamedIn } from './settings-text.ts';

describe('settings as text', () => {
  it('reads system properties as java -D does', () => {
    expect(parseSystemProperties('-Ddir=C:\\new\r\n\n url = a?b=c\nflag')).toEqual([
      ['dir', 'C:\\new'],
      ['url', 'a?b=c'],
      ['flag', ''],
    ]);
  });

  it('finds the profiles that XML and annotations name', () => {
    const text = `<beans profile="dev, !cloud &amp; eu"/>\n@Profile(['test', '(a | b)']) class Fake {}`;
    expect(profilesNamedIn([{ path: 'any', text }])).toEqual(['a', 'b', 'cloud', 'dev', 'eu', 'test']);
  });
});
