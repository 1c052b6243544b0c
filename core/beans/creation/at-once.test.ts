import { describe, expect, it } from 'vitest';
import { AbstractFactoryBean } from '../../context/index.ts';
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

/** A factory that has made its prototype a few times. */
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

describe('a singleton that can be constructed at once', () => {
  function factoryOf(definition) {
    const factory = new DefaultListableBeanFactory();
    factory.registerBeanDefinition('bean', definition);
    return factory;
  }

  it('is kept, and is known by its class', () => {
    const factory = factoryOf(new RootBeanDefinition(Part));
    expect(factory.getBean('bean')).toBe(factory.getBean(Part));
    expect(factory.getMergedBeanDefinition('bean').getBeanClass().getName()).toBe('Part');
  });

  it('is not reached by a later edit of its definition', () => {
    const definition = new RootBeanDefinition(Part);
    const factory = factoryOf(definition);
    factory.getBean('bean');
    definition.setScope('prototype');
    expect(factory.isSingleton('bean')).toBe(true);
  });

  it('gives a product when its supplier gives a FactoryBean, whatever class it declares', () => {
    class Maker extends AbstractFactoryBean {
      createInstance() {
        return 'product';
      }
      getObjectType() {
        return String;
      }
    }
    const factory = factoryOf(new RootBeanDefinition(Part, () => new Maker()));
    expect(factory.getBean('bean')).toBe('product');
    expect(factory.getBean('&bean')).toBeInstanceOf(Maker);
  });

  it('has its init and destroy methods called', () => {
    const calls = [];
    class Door {
      open() {
        calls.push('open');
      }
      shut() {
        calls.push('shut');
      }
    }
    const definition = new RootBeanDefinition(Door);
    definition.setInitMethodName('open');
    definition.setDestroyMethodName('shut');
    const factory = factoryOf(definition);
    factory.getBean('bean');
    factory.destroySingletons();
    expect(calls).toEqual(['open', 'shut']);
  });

  it('can be asked for again after it has failed', () => {
    let attempts = 0;
    const supplier = () => {
      if (++attempts === 1) throw new Error('Not yet.');
      return new Part();
    };
    const factory = factoryOf(new RootBeanDefinition(Part, supplier));
    expect(() => factory.getBean('bean')).toThrow(expect.objectContaining({ name: 'BeanCreationException' }));
    expect(factory.getBean('bean')).toBeInstanceOf(Part);
  });

  it('is found by its new class after its definition is edited', () => {
    const factory = factoryOf(new RootBeanDefinition(Part));
    expect(factory.getBeanNamesForType(Pair)).toEqual([]);
    factory.getBeanDefinition('bean').setBeanClass(Pair);
    factory.clearMetadataCache();
    expect([factory.getBeanNamesForType(Pair), factory.getBeanNamesForType(Part)]).toEqual([['bean'], []]);
  });
});
