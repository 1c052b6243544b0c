import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runFiles } from '../../../core/testing.ts';
import { completionsAt } from './completion.ts';
import { documentOf } from './document.ts';
import { helpAt } from './help.ts';
import { definitionsAt, usagesAt } from './navigation.ts';
import { Project } from './project.ts';

const CLASSES = `export class Battery {}
export enum Gear { LOW = 'LOW', HIGH = 'HIGH' }
class Vehicle { setGear(gear: Gear): void {} }
export class Car extends Vehicle {
  battery?: Battery;
  private secret = 1;
  start(): void {}
  static build(): Car { return new Car(); }
}`;
const { index } = await runFiles({ 'shop/cars.ts': CLASSES });

const ROOT = '<beans xmlns="http://www.springframework.org/schema/beans">';
const OTHER = `${ROOT}\n<bean id="pool" class="x.Pool"/>\n<bean id="cell" class="shop.Battery"/>\n<alias name="cell" alias="power"/>\n<bean id="base" class="shop.Car"/></beans>`;

/** `|` is the cursor. */
function at(body: string) {
  const marked = `${ROOT}\n${body}\n</beans>`;
  const file = { path: 'beans.xml', text: marked.replace('|', '') };
  const files = [file, { path: 'more/other.xml', text: OTHER }, { path: 'shop/cars.ts', text: CLASSES }];
  return [new Project(files, index), documentOf(file), marked.indexOf('|')] as const;
}

const labels = (body: string) => completionsAt(...at(body)).items.map(({ label }) => label);
const places = (sources: { file: string; line: number }[]) => sources.map(({ file, line }) => `${file}:${line}`);

describe('completion in half-typed XML', () => {
  it.each([
    ['<|', 'bean', 'property'],
    ['<|>', 'aop:config', 'property'],
    ['<be|\n<bean id="a"/>', 'bean', 'property'],
    ['<bean id="a"/><|', 'import', 'property'],
    ['<bean id="a">\n<|\n</bean>', 'property', 'import'],
    ['<bean id="a"><pro|></bean>', 'property', 'import'],
    ['<bean id="a" |/>', 'class', 'id'],
    ['<bean id="a" |', 'class', 'id'],
    ['<bean id="a" sc|\n<bean id="b"/>', 'scope', 'singleton'],
    ['<bean class="shop.Car" |/>', 'p:battery-ref', 'p:secret'],
    ['<bean scope="|"/>', 'prototype', 'cell'],
    ['<bean class="shop.|"/>', 'shop.Car', 'shop.Gear'],
    ['<bean class="|\n<bean id="b"/>', 'org.springframework.beans.factory.config.ListFactoryBean', 'cell'],
    ['<bean id="a" depends-on="pool, |"/>', 'cell', 'a'],
    ['<bean class="shop.Car" init-method="|"/>', 'start', 'build'],
    ['<bean class="shop.Car" factory-method="|"/>', 'build', 'start'],
    ['<bean parent="base"><property name="|"/></bean>', 'gear', 'secret'],
    ['<bean class="shop.Car"><property name="gear" value="|"/></bean>', 'HIGH', 'cell'],
    ['<import resource="|"/>', 'more/other.xml', 'beans.xml'],
    ['<bean id="a"></|', 'bean', 'beans'],
  ])('at %j offers %s and not %s', (body, offered, other) => {
    expect(labels(body)).toContain(offered);
    expect(labels(body)).not.toContain(other);
  });

  it('offers nothing in a comment or in text', () => {
    expect([labels('<!-- <| -->'), labels('<description>a |</description>')]).toEqual([[], []]);
  });

  it('puts the beans of the right type first', () => {
    expect(labels('<bean class="shop.Car"><property name="battery" ref="|"/></bean>')).toEqual([
      'cell',
      'power',
      'pool',
      'base',
    ]);
  });

  it('declares a namespace along with its first element', () => {
    const item = completionsAt(...at('<|')).items.find(({ label }) => label === 'aop:config')!;
    expect(item.declaration).toEqual({ offset: ROOT.length - 1, text: expect.stringContaining('xmlns:aop="http') });
  });
});

describe('navigation', () => {
  it.each([
    ['<bean><property name="x" ref="ce|ll"/></bean>', 'more/other.xml:3'],
    ['<bean p:x-ref="&amp;po|ol"/>', 'more/other.xml:2'],
    ['<bean class="shop.C|ar"/>', 'shop/cars.ts:4'],
    ['<bean class="shop.Car"><property name="ge|ar"/></bean>', 'shop/cars.ts:3'],
    ['<bean class="shop.Car" init-method="st|art"/>', 'shop/cars.ts:7'],
    ['<import resource="classpath:more/ot|her.xml"/>', 'more/other.xml:1'],
  ])('goes from %j to %s', (body, place) => {
    expect(places(definitionsAt(...at(body)))).toEqual([place]);
  });

  it('finds the usages of a bean under each of its names', () => {
    const usages = usagesAt(...at('<bean depends-on="pool,ce|ll"/>\n<ref bean="power"/>\n<ref bean="pool"/>'));
    expect(places(usages).sort()).toEqual([
      'beans.xml:2',
      'beans.xml:3',
      'more/other.xml:3',
      'more/other.xml:4',
      'more/other.xml:4',
    ]);
  });
});

describe('hover help', () => {
  it('explains elements, attributes, beans and old forms', () => {
    const help = (body: string) => helpAt(...at(body))!.paragraphs.join(' ');
    expect(help('<be|an/>')).toContain('recipe');
    expect(help('<bean sc|ope="x"/>')).toContain('singleton, prototype');
    expect(help('<ref bean="pow|er"/>')).toContain('shop.Battery');
    expect(help('<ref lo|cal="x"/>')).toContain('removed this in 4.0');
  });
});

it('stays inside the text, wherever typing has stopped', () => {
  const whole =
    '<bean id="a" parent="a" p:b-ref="&amp;a" factory-bean="a" factory-method="m"><property name="x"><!-- c --><ref bean=\'a\'/></property></bean>';
  const property = fc.property(fc.nat(whole.length), fc.nat(whole.length), (cut, resume) => {
    const situation = at(`${whole.slice(0, cut)}|${whole.slice(resume)}`);
    const { from, to } = completionsAt(...situation);
    expect(from <= situation[2] && situation[2] <= to).toBe(true);
    expect(
      [helpAt(...situation)?.from ?? 0, ...usagesAt(...situation).map(({ column }) => column)].every(
        (each) => each >= 0,
      ),
    ).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
