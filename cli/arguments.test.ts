import { describe, expect, it } from 'vitest';
import { parseCall } from './arguments.ts';

describe('a call', () => {
  it.each([
    ['', { command: 'serve', open: true }],
    ['beans.xml --port=0 --no-open', { command: 'serve', path: 'beans.xml', port: 0, open: false }],
    ['run demo', { command: 'run', path: 'demo' }],
    [
      'inspect --json a/b.xml --root a',
      { command: 'inspect', path: 'a/b.xml', root: 'a', format: 'json', failOn: 'error' },
    ],
    [
      'inspect a --format sarif --fail-on warning --baseline b.json',
      { command: 'inspect', path: 'a', format: 'sarif', failOn: 'warning', baseline: 'b.json' },
    ],
    ['run demo --main App', { command: 'run', path: 'demo', overrides: { main: 'App', java: 'run' } }],
    ['demo --main a.App', { command: 'serve', path: 'demo', open: true, overrides: { main: 'a.App' } }],
    [
      'inspect -Durl=a=b --profile x,y demo -Dflag --profile z',
      {
        command: 'inspect',
        path: 'demo',
        format: 'text',
        failOn: 'error',
        overrides: {
          profiles: ['x', 'y', 'z'],
          systemProperties: [
            ['url', 'a=b'],
            ['flag', ''],
          ],
        },
      },
    ],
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
    ['inspect a --format xml', '--format takes text or json or sarif, not xml.'],
    ['inspect a --json --format sarif', 'ask for different output'],
    ['inspect a --fail-on info', '--fail-on takes error or warning, not info.'],
    ['run a -D=1', '-D=1 has no property name.'],
    ['run a --main', '--main needs a value.'],
    ['--profile dev', 'apply to a file or a folder'],
    ['inpsect a', 'Did you mean beanscope inspect?'],
    ['--port 80x', 'A port is a number from 0 to 65535, not 80x.'],
  ])('is refused with its cause: beanscope %s', (line, message) => {
    expect(() => parseCall(line.split(' '))).toThrow(message);
  });
});
