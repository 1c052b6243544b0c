import { describe, expect, it } from 'vitest';
import { runFiles } from '../testing.ts';

const program = (body: string) =>
  runFiles({
    'demo/main.ts': `
import { BeanDefinitionBuilder, DefaultListableBeanFactory, getClass, classOf, AbstractBeanDefinition } from 'beanscope';
import type { DisposableBean, FactoryBean, int } from 'beanscope';
const define = (type: any) => BeanDefinitionBuilder.genericBeanDefinition(type);
${body}`,
  });

describe('a bare factory', () => {
  it('converts text, wires references and destroys holders first', async () => {
    const run = await program(`
      class Wheel implements DisposableBean { size: int = 0; destroy(): void { console.log('wheel gone'); } }
      class Cart { constructor(readonly wheel: Wheel) {} park(): void { console.log('cart gone'); } }
      export function main(): void {
        const factory = new DefaultListableBeanFactory();
        factory.registerBeanDefinition('cart', define(Cart).addConstructorArgReference('wheel').setDestroyMethodName('park').getBeanDefinition());
        factory.registerBeanDefinition('wheel', define(Wheel).addPropertyValue('size', '26').getBeanDefinition());
        console.log(factory.getBean(Cart).wheel.size + 1);
        factory.destroySingletons();
      }`);
    expect(run.problems).toEqual([]);
    expect(run.lines).toEqual(['27', 'cart gone', 'wheel gone']);
    expect(run.events('create').map(({ bean, cause }) => [bean, cause.kind])).toEqual([
      ['cart', 'requested'],
      ['wheel', 'constructor'],
    ]);
  });

  it('autowires the product of a FactoryBean by its interface', async () => {
    const run = await program(`
      interface Ink { colour(): string }
      class Well implements FactoryBean<Ink> {
        getObject(): Ink { return { colour: () => 'blue' }; }
        getObjectType() { return classOf<Ink>(); }
      }
      class Pen { ink!: Ink }
      export function main(): void {
        const factory = new DefaultListableBeanFactory();
        factory.registerBeanDefinition('pen', define(Pen).setAutowireMode(AbstractBeanDefinition.AUTOWIRE_BY_TYPE).getBeanDefinition());
        factory.registerBeanDefinition('well', define(Well).getBeanDefinition());
        console.log(factory.getBean('pen', Pen).ink.colour(), factory.getBeanNamesForType(Well).join());
      }`);
    expect(run.lines).toEqual(['blue &well']);
    expect(run.events('candidates')[0].candidates).toMatchObject([{ bean: 'well', verdict: 'chosen' }]);
  });

  const chain = (length: number) =>
    program(`
      class Link { next?: Link }
      export function main(): void {
        const factory = new DefaultListableBeanFactory();
        for (let i = 0; i < ${length}; i++) {
          const link = define(Link);
          if (i + 1 < ${length}) link.addPropertyReference('next', 'link' + (i + 1));
          factory.registerBeanDefinition('link' + i, link.getBeanDefinition());
        }
        factory.preInstantiateSingletons();
        console.log(factory.getSingletonCount());
        factory.destroySingletons();
      }`);

  it('makes a chain of beans as long as its limit', async () => {
    expect((await chain(2000)).lines).toEqual(['2000']);
  });

  it('says that a longer chain is too deep', async () => {
    expect((await chain(2001)).problems.map(({ code }) => code)).toEqual(['too-deep']);
  });
});
