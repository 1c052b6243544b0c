import { library } from '../build.js';

const { DefaultListableBeanFactory, RootBeanDefinition, RuntimeBeanReference } = await library();

/** @type {import('../subjects.js').Container} */
export default {
  create: () => new DefaultListableBeanFactory(),
  addClass(factory, { name, type, needs, isPrototype }) {
    const definition = new RootBeanDefinition(type);
    for (const other of needs)
      definition.getConstructorArgumentValues().addGenericArgumentValue(new RuntimeBeanReference(other));
    if (isPrototype) definition.setScope('prototype');
    factory.registerBeanDefinition(name, definition);
  },
  addFunction(factory, { name, type, needs: [left, right], isPrototype }) {
    const supplier = left ? () => new type(factory.getBean(left), factory.getBean(right)) : () => new type();
    const definition = new RootBeanDefinition(type, supplier);
    if (isPrototype) definition.setScope('prototype');
    factory.registerBeanDefinition(name, definition);
  },
  get: (factory, name) => factory.getBean(name),
};
