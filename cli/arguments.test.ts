import { describe, expect, it } from 'vitest';
import { parseCall } from './arguments.ts';

describe('a call', () => {
  it.each([
    ['', { command: 'serve', open: true }],
    ['beans.xml --port=0 --no-open', { command: 'serve', path: 'beans.xml', port: 0, open: false }],
    ['run demo', { command: 'run', path: 'demo' }],
    ['inspect --json a/b.xml --root a', { command: 'inspect', path: 'a/b.xml', root: 'a', json: true }],
    ['run --help', { command: 'help' }],
    ['-v', { command: 'version' }],
  ])('is read: beanscope %s', (line, call) => {
    expect(parseCall(line.split(' ').filter(Boolean))).toEqual(call);
  });

  it.each([
    ['run', 'beanscope run needs a folder.'],
    ['run a --json', 'beanscope run has no option --json.'],
    ['inspect a --jsno', 'Did you mean --json?'],
    ['inspect a --root --json', '--root needs a value.'],
    ['inspect a --json=no', '--json takes no value.'],
    ['inpsect a', 'Did you mean beanscope inspect?'],
    ['--port 80x', 'A port is a number from 0 to 65535, not 80x.'],
  ])('is refused with its cause: beanscope %s', (line, message) => {
    expect(() => parseCall(line.split(' '))).toThrow(message);
  });
});
