import { describe, expect, it } from 'vitest';
import { standardStreams } from '../lang/output.ts';
import { ClassLoader, getClass, NumberFormatException } from '../lang/index.ts';
import {
  addShutdownHook,
  javaString,
  Locale,
  parseJavaNumber,
  parseLocale,
  parseProperties,
  Pattern,
  Properties,
  runShutdownHooks,
  StopWatch,
  System,
} from './index.ts';

describe('Properties', () => {
  it.each([
    ['a=1\r\nb : 2\rc 3 \nd', { a: '1', b: '2', c: '3 ', d: '' }],
    ['\uFEFFa=1', { a: '1' }],
    ['# a=1\\\n  ! b\nc==#', { c: '=#' }],
    ['a=1, \\\n    # 2\\\n\nb=\\\\\nc=\\', { a: '1, # 2', b: '\\', c: '' }],
    ['a\\ b\\:c=\\u00e9\\t\\q', { 'a b:c': 'é\tq' }],
    ['=1', { '': '1' }],
  ])('reads %j', (text, expected) => {
    expect(Object.fromEntries(new Properties().loadFrom(text, ''))).toEqual(expected);
  });

  it('remembers where a value came from, until it is replaced', () => {
    const copy = new Properties();
    copy.putAll(new Properties().loadFrom('\n  a=1\\\n 23', 'x.properties'));
    expect(copy.sourceOf('a')).toEqual({ file: 'x.properties', line: 2, column: 3, endLine: 3, endColumn: 4 });
    copy.setProperty('a', '2');
    expect(copy.sourceOf('a')).toBeUndefined();
  });

  it('says where an escape is malformed', () => {
    const source = { file: 'x', line: 2, column: 4, endLine: 2, endColumn: 6 };
    expect(() => parseProperties('a=\\\n C:\\users', 'x')).toThrow(
      expect.objectContaining({ diagnosis: expect.objectContaining({ source }) }),
    );
  });

  it('falls back on its defaults', () => {
    const properties = new Properties(new Properties().loadFrom('a=1', ''));
    expect([properties.getProperty('a'), properties.containsKey('a'), properties.getProperty('b')]).toEqual([
      '1',
      false,
      null,
    ]);
  });
});

describe('parseJavaNumber', () => {
  it.each([
    [' 1 000 ', 'int', 1000],
    ['-0x1F', 'short', -31],
    ['#10', 'long', 16],
    ['010', 'int', 10],
    ['', 'java.lang.Integer', null],
    ['9007199254740993', 'long', 9007199254740993n],
    ['1.1f', 'float', 1.1],
    ['16777217', 'float', 16777216],
    ['1e3', 'java.lang.Number', 1000],
  ])('reads "%s" as a %s', (text, type, expected) => {
    expect(parseJavaNumber(text, type)).toBe(expected);
  });

  it.each([
    ['', 'int'],
    ['1.0', 'int'],
    ['128', 'byte'],
    ['1L', 'long'],
    ['9223372036854775808', 'long'],
    ['1,5', 'double'],
  ])('refuses "%s" as a %s', (text, type) => {
    expect(() => parseJavaNumber(text, type)).toThrow(NumberFormatException);
  });
});

describe('the classes that native values play', () => {
  const type = (name) => ClassLoader.builtIn.loadClass(name);
  const taking = (executables, name) =>
    executables.find(
      (each) =>
        each
          .getParameterTypes()
          .map((p) => p.getSimpleName())
          .join() === name,
    );

  it('answer to reflection with plain values', () => {
    expect(taking(type('java.lang.String').getDeclaredConstructors(), 'String').newInstance('x')).toBe('x');
    expect(taking(type('java.lang.Integer').methodsNamed('valueOf'), 'String').invoke(null, '7')).toBe(7);
    expect(type('java.lang.Integer').findField('MAX_VALUE')?.get(null)).toBe(2147483647);
    expect(taking(type('java.util.HashMap').getDeclaredConstructors(), 'Map').newInstance(new Map([[1, 2]]))).toEqual(
      new Map([[1, 2]]),
    );
    expect(getClass(new Properties()).getMethod('size').invoke(new Properties())).toBe(0);
  });

  it('name only classes that exist', () => {
    const natives = ClassLoader.builtIn.classes().filter((each) => each.getName().startsWith('java.'));
    const named = natives
      .flatMap((each) => each.getDeclaredMethods())
      .flatMap((method) => [method.getReturnType(), ...method.getParameterTypes()]);
    expect(named.filter((each) => each.isStandIn()).map(String)).toEqual([]);
  });

  it('print as in Java', () => {
    const list: unknown[] = [null, 1e-4, new Map([['a', new Set([1])]])];
    list.push(list);
    expect(javaString(list)).toBe('[null, 1.0E-4, {a=[1]}, (this Collection)]');
  });
});

describe('Pattern', () => {
  it('numbers groups as Java does, around possessive ones', () => {
    const matcher = Pattern.compile('\\s*+(?<n>\\d++)(k)?g', Pattern.CASE_INSENSITIVE).matcher('5G and 12kg');
    const found: unknown[] = [];
    while (matcher.find()) found.push([matcher.group('n'), matcher.group(2), matcher.start(1)]);
    expect(found).toEqual([
      ['5', null, 0],
      ['12', 'k', 7],
    ]);
  });

  it('ends lines as Java does', () => {
    expect(Pattern.compile('a$').matcher('a\r\n').find()).toBe(true);
    expect(Pattern.compile('(?m)^').matcher('a\r\nb\n').replaceAll('>')).toBe('>a\r\n>b\n');
  });
});

describe('Locale', () => {
  it('is one object however it is written', () => {
    for (const locale of [parseLocale('fr_CA'), parseLocale('fr-ca'), new Locale('FR', 'ca')])
      expect(locale).toBe(Locale.CANADA_FRENCH);
    expect(() => parseLocale('../fr')).toThrow('not a locale');
  });
});

describe('System', () => {
  it('starts afresh for each run, and runs every hook though one fails', () => {
    const lines: string[] = [];
    System.setProperty('old', '1');
    ClassLoader.current = new ClassLoader();
    System.setProperty('given', '2');
    standardStreams.output = { log: (line) => lines.push(line), error: (line) => lines.push(`! ${line}`) };
    addShutdownHook(() => new StopWatch().stop());
    addShutdownHook({ run: () => System.out.print(`${System.getProperty('old')}\n${System.getProperty('given')}`) });
    expect(runShutdownHooks()).toHaveLength(1);
    expect(lines).toEqual(['null', '2']);
  });
});
