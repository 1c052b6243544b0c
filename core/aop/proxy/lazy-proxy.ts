import { OBJECT, type Class } from '../../lang/index.ts';
import { AdvisedSupport } from './advised-support.ts';
import { createProxy } from './create-proxy.ts';

/** What a `@Lazy` injection point of `bean` is given. It asks for its target at each call. */
export function lazyProxy(type: Class, getTarget: () => unknown, bean?: string): unknown {
  const empty = [[], new Set(), new Map()].find((each) => type.getName() !== OBJECT && type.isInstance(each));
  if (empty) return lazyCollection(empty, getTarget as () => object);
  const config = new AdvisedSupport();
  config.setTargetSource({ getTargetClass: () => type, getTarget });
  const reason = `The injection point is @Lazy, so it gets a ${type.getSimpleName()} that finds the real one when it is called.`;
  return createProxy(config, { purpose: 'lazy', reason, subject: { bean } });
}

/** JavaScript's collections have members that no descriptor lists. */
function lazyCollection(empty: object, getTarget: () => object): object {
  return new Proxy(empty, {
    has: (_empty, key) => key in getTarget(),
    get(_empty, key) {
      const target = getTarget();
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
  });
}
