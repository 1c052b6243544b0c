import { Container, decorate, inject, injectable } from 'inversify';

const inScope = (binding, isPrototype) => (isPrototype ? binding.inTransientScope() : binding.inSingletonScope());

/** @type {import('../subjects.js').Container} */
export default {
  decorate({ type, needs }) {
    needs.forEach((other, index) => decorate(inject(other), type, index));
    decorate(injectable(), type);
  },
  create: () => new Container(),
  addClass(container, { name, type, isPrototype }) {
    inScope(container.bind(name).to(type), isPrototype);
  },
  addFunction(container, { name, type, needs, isPrototype }) {
    const make = (left, right) => new type(left, right);
    inScope(container.bind(name).toResolvedValue(make, needs), isPrototype);
  },
  get: (container, name) => container.get(name),
};
