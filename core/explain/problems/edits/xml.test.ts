import { expect, it } from 'vitest';
import { withEdits } from '../fixtures/with-edits.ts';
import { Text } from './texts.ts';
import { elementAdded } from './xml.ts';

const S = 'http://www.springframework.org/schema';

function added(text) {
  const edits = elementAdded(new Text('a.xml', text), 'aop:aspectj-autoproxy');
  return edits && withEdits({ 'a.xml': text }, edits)['a.xml'];
}

it('adds an element with its namespace and schema, in the layout and the line ends of the file', () => {
  const lines = (...all) => all.join('\r\n');
  const head = ['<?xml version="1.0"?>', '<!-- <beans> -->', `<beans xmlns="${S}/beans"`, '   xmlns:xsi="xsi"'];
  expect(
    added(
      lines(
        ...head,
        '   xsi:schemaLocation="',
        '     a b">',
        '\t<description>x</description>',
        '\t<bean/>',
        '</beans>',
      ),
    ),
  ).toBe(
    lines(
      ...head,
      `   xmlns:aop="${S}/aop"`,
      '   xsi:schemaLocation="',
      '     a b',
      `     ${S}/aop https://www.springframework.org/schema/aop/spring-aop.xsd">`,
      '\t<description>x</description>',
      '\t<aop:aspectj-autoproxy/>',
      '\t<bean/>',
      '</beans>',
    ),
  );
});

it.each([
  [`<b:beans xmlns:a='${S}/aop'></b:beans>`, `<b:beans xmlns:a='${S}/aop'><a:aspectj-autoproxy/></b:beans>`],
  ['<beans/>', `<beans xmlns:aop="${S}/aop"><aop:aspectj-autoproxy/></beans>`],
  ['<bean id="a"/>', '<aop:aspectj-autoproxy/>\n<bean id="a"/>'],
  ['<!DOCTYPE beans PUBLIC "a" "b"><beans></beans>', undefined],
  ['<beans xmlns:aop="urn:other"></beans>', undefined],
])('adds it to %s, or else leaves the file alone', (before, after) => {
  expect(added(before)).toBe(after);
});
