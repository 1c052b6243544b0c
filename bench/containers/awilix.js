import { asClass, asFunction, createContainer } from 'awilix';

const inScope = (resolver, isPrototype) => (isPrototype ? resolver.transient() : resolver.singleton());

/** @type {import('../subjects.js').Container} */
export default {
  create: () => createContainer(),
  addClass(container, { name, type, isPrototype }) {
    // The mode that its manual recommends for Node: it reads the names of the constructor's parameters.
    container.register(name, inScope(asClass(type).classic(), isPrototype));
  },
  addFunction(container, { name, type, needs: [left, right], isPrototype }) {
    const make = left ? (cradle) => new type(cradle[left], cradle[right]) : () => new type();
    container.register(name, inScope(asFunction(make), isPrototype));
  },
  get: (container, name) => container.resolve(name),
};
