import { expect, test } from 'vitest';
import { beans, fixed, read } from '../fixtures/read.ts';
import { XmlBeanDefinitionStoreException } from '../index.ts';

test.each([
  ['unknown-attribute', '<bean id="a" clas="A"/>', '<bean id="a" class="A"/>'],
  ['unknown-attribute', '<bean id="a" lazy="true"/>', '<bean id="a" lazy-init="true"/>'],
  ['unknown-attribute', '<bean id="a" initMethod="go"/>', '<bean id="a" init-method="go"/>'],
  ['invalid-attribute-value', '<bean id="a" autowire="bytype"/>', '<bean id="a" autowire="byType"/>'],
  [
    'unknown-element',
    '<bean id="a"><proprety name="x" value="1"></proprety></bean>',
    '<bean id="a"><property name="x" value="1"></property></bean>',
  ],
  ['unknown-element', '<util:lsit id="a"/>', '<util:list id="a"/>'],
  ['unknown-element', '<constant id="a" static-field="A.B"/>', '<util:constant id="a" static-field="A.B"/>'],
])('reports %s in %s, reads what was meant, and can fix it', (code, wrong, right) => {
  expect(read(beans(wrong)).codes).toEqual([`${code}@2`]);
  expect(read(beans(wrong)).parts('a')).toEqual(read(beans(right)).parts('a'));
  expect(fixed(beans(wrong))).toBe(beans(right));
  expect(read(beans(right)).codes).toEqual([]);
  expect(() => read(beans(wrong), { standIns: false })).toThrow(XmlBeanDefinitionStoreException);
});

test('one reading reports every fault, and keeps the beans around them', () => {
  const { codes, names, reader } = read(
    beans(`<property name="x" value="1"/>
      <bean id="a" colour="red"><property value="1"/></bean>
      <bean id="b"><property name="x">text</property></bean>
      <bean id="c"><property name="x"><null/><null/></property></bean>
      <util:list id="d" p:x="1"/>
      <bean id="a"/>
      <bean id="e"><property name="x" value="1" ref="a"/></bean>
      <nobody:thing/>`),
  );
  expect(codes.sort()).toEqual([
    'duplicate-bean-name@7',
    'invalid-definition@4',
    'invalid-definition@8',
    'misplaced-element@2',
    'misplaced-element@5',
    'missing-attribute@3',
    'undeclared-prefix@9',
    'unexpected-text@4',
    'unknown-attribute@3',
    'unknown-attribute@6',
  ]);
  expect(names.slice(0, 5)).toEqual(['a', 'b', 'c', 'd', 'e']);
  expect(reader.errorCount).toBe(10);
});

test('a removed form works, with one note whose fix changes every use', () => {
  const old = beans(
    '<bean id="a" singleton="false"/>\n<bean id="b" singleton="true"><property name="x"><ref local="a"/></property></bean>',
  );
  const { factory, problems, codes } = read(old);
  expect([factory.getBeanDefinition('a').getScope(), factory.getBeanDefinition('b').getScope()]).toEqual([
    'prototype',
    'singleton',
  ]);
  expect(codes).toEqual(['removed-feature@2', 'removed-feature@3']);
  expect(problems[0].message).toMatch(/removed in Spring 4.0.*2 times/);
  expect(fixed(old)).toBe(
    beans(
      '<bean id="a" scope="prototype"/>\n<bean id="b" scope="singleton"><property name="x"><ref bean="a"/></property></bean>',
    ),
  );
});

test('autodetect and dependency-check get notes, and their living twins do not', () => {
  const { codes } = read(
    beans(
      '<bean id="a" autowire="autodetect"/>\n<bean id="b" dependency-check="all"/>\n<bean id="c" autowire="byType"/>',
    ),
  );
  expect(codes).toEqual(['removed-feature@2', 'removed-feature@3']);
});

test('a bean after a nested <beans> is read, with a note', () => {
  const { names, codes } = read(beans('<beans/>\n<bean id="a"/>'));
  expect([names, codes]).toEqual([['a'], ['spring-would-refuse@3']]);
});
