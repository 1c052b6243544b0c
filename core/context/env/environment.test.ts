import { expect, test } from 'vitest';
import { MapPropertySource, Profiles, StandardEnvironment } from '../index.ts';

function environmentOf(properties: Record<string, string>): StandardEnvironment {
  const environment = new StandardEnvironment();
  environment.getPropertySources().addLast(new MapPropertySource('test', new Map(Object.entries(properties))));
  return environment;
}

test.each([
  ['${a:b}', 'whole'],
  ['${x:{1}}', '{1}'],
  ['${x:${y:${k}}}', 'v'],
  ['${k', '${k'],
  ['$${k}}', '$v}'],
  ['${}', '${}'],
  ['${:d}', 'd'],
  ['${ k }', '${ k }'],
  ['\\${k} ${k}', '${k} v'],
  ['${a\\:b}', 'whole'],
  ['${k}${k}', 'vv'],
])('the text %s resolves to %s', (text, expected) => {
  expect(environmentOf({ 'a:b': 'whole', k: 'v' }).resolvePlaceholders(text)).toBe(expected);
});

test('a missing key lists the sources in order, and a ring is spelled out', () => {
  const environment = environmentOf({ a: '${b}', b: '${a}' });
  expect(() => environment.resolveRequiredPlaceholders('${z}')).toThrow('systemProperties, systemEnvironment, test');
  expect(() => environment.resolvePlaceholders('${a}')).toThrow('a → b → a');
});

test('values that double at each step are refused', () => {
  const doubling = Array.from({ length: 40 }, (_, at) => [`k${at}`, `\${k${at + 1}}\${k${at + 1}}`]);
  expect(() => environmentOf(Object.fromEntries(doubling)).resolvePlaceholders('${k0}')).toThrow('more than 10000');
});

test('a property converts to the type that is asked for', () => {
  const environment = environmentOf({ size: '12', on: 'yes', names: 'a, b' });
  expect(
    [Number, Boolean, Array].map((type, at) => environment.getProperty(['size', 'on', 'names'][at], type)),
  ).toEqual([12, true, ['a', 'b']]);
  expect(environment.getProperty('none', Number, 7)).toBe(7);
  expect(() => environment.getProperty('on', Number)).toThrow('could not be converted');
});

test('default profiles count only while none is active', () => {
  const environment = environmentOf({});
  expect(environment.matchesProfiles('default')).toBe(true);
  environment.setActiveProfiles('prod', 'eu');
  const expressions = ['default', 'prod & (eu | us) & !test', '!(prod & eu)'];
  expect(expressions.map((each) => environment.matchesProfiles(each))).toEqual([false, true, false]);
  expect(environmentOf({ 'spring.profiles.active': 'a, b' }).getActiveProfiles()).toEqual(['a', 'b']);
});

test.each(['a & b | c', '&', '()', ''])('the profile expression "%s" is refused', (expression) => {
  expect(() => Profiles.of(expression)).toThrow('profile expression');
});
