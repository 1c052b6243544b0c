import 'reflect-metadata';
import { container as root, inject, injectable, instanceCachingFactory, Lifecycle } from 'tsyringe';

/** @type {import('../subjects.js').Container} */
export default {
  decorate({ type, needs }) {
    needs.forEach((other, index) => inject(other)(type, undefined, index));
    injectable()(type);
  },
  create: () => root.createChildContainer(),
  addClass(container, { name, type, isPrototype }) {
    container.register(
      name,
      { useClass: type },
      { lifecycle: isPrototype ? Lifecycle.Transient : Lifecycle.Singleton },
    );
  },
  addFunction(container, { name, type, needs: [left, right], isPrototype }) {
    const make = left ? (from) => new type(from.resolve(left), from.resolve(right)) : () => new type();
    container.register(name, { useFactory: isPrototype ? make : instanceCachingFactory(make) });
  },
  get: (container, name) => container.resolve(name),
};
