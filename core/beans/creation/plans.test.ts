import { describe, expect, it } from 'vitest';
import { DefaultListableBeanFactory, RootBeanDefinition, RuntimeBeanReference } from '../index.ts';

class Part {}

let onConstruct = () => {};

class Pair {
  constructor(
    public left,
    public right,
  ) {
    onConstruct();
  }
}

/** A factory that has made its prototype often enough to have a plan for it. */
function practised() {
  onConstruct = () => {};
  const factory = new DefaultListableBeanFactory();
  const pair = new RootBeanDefinition(Pair);
  pair.setScope('prototype');
  for (const name of ['left', 'right']) {
    factory.registerBeanDefinition(name, new RootBeanDefinition(Part));
    pair.getConstructorArgumentValues().addGenericArgumentValue(new RuntimeBeanReference(name));
  }
  factory.registerBeanDefinition('pair', pair);
  const get = () => factory.getBean<Pair>('pair');
  for (let times = 0; times < 3; times++) get();
  return { factory, get };
}

describe('a prototype that is made again', () => {
  it('is a new object with the same singletons', () => {
    const { factory, get } = practised();
    expect(get()).not.toBe(get());
    expect(get().left).toBe(factory.getBean('left'));
    expect(get().right).toBe(factory.getBean('right'));
    expect(factory.getDependenciesForBean('pair')).toEqual(['left', 'right']);
  });

  it('gets the successor of a singleton that was destroyed', () => {
    const { factory, get } = practised();
    const first = get().left;
    factory.destroySingleton('left');
    expect(get().left).not.toBe(first);
  });

  it('follows an alias that hides a singleton', () => {
    const { factory, get } = practised();
    factory.registerAlias('right', 'left');
    expect(get().left).toBe(factory.getBean('right'));
  });

  it('follows a definition that replaces its own', () => {
    const { factory, get } = practised();
    factory.registerBeanDefinition('pair', new RootBeanDefinition(Part));
    expect(get()).toBeInstanceOf(Part);
  });

  it('is shown to a post-processor that comes later', () => {
    const { factory, get } = practised();
    factory.addBeanPostProcessor({ postProcessAfterInitialization: () => 'replaced' });
    expect(get()).toBe('replaced');
  });

  it('reports a constructor that asks for the bean itself', () => {
    const { factory, get } = practised();
    onConstruct = get;
    expect(get).toThrow(expect.objectContaining({ name: 'BeanCreationException', beanName: 'pair' }));
    expect(factory.isCurrentlyInCreation('pair')).toBe(false);
  });
});
