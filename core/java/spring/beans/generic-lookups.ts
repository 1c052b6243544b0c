// Looking beans up by a type with generic arguments.
import { factoryOf, type AbstractBeanFactory } from '../../../beans/index.ts';
import { declare, Type } from '../../../lang/index.ts';
import type { ResolvableType } from '../../../util/index.ts';
import { SPRING } from '../members.ts';

const typeOf = ({ type }: ResolvableType): Type => type ?? Type.wildcard();

const namesFor = (self: AbstractBeanFactory, type: ResolvableType, all?: boolean, mayInit?: boolean): string[] =>
  factoryOf(self).spi.beanNamesForGenericType(typeOf(type), all, mayInit);

declare(`interface ${SPRING}.beans.factory.BeanFactory`, {
  '<T> ObjectProvider<T> getBeanProvider(ResolvableType requiredType)': (
    self: AbstractBeanFactory,
    type: ResolvableType,
  ) => factoryOf(self).spi.getBeanProvider(typeOf(type)),
  'boolean isTypeMatch(String name, ResolvableType typeToMatch)': (
    self: AbstractBeanFactory,
    name: string,
    wanted: ResolvableType,
  ) => {
    const { spi } = factoryOf(self);
    const [type, own] = [typeOf(wanted), spi.canonicalName(name)];
    const owner = spi.hierarchy().find((each) => each.containsLocalBean(own));
    return (
      self.isTypeMatch(name, type.raw) &&
      (type.args.length === 0 || owner!.spi.beanNamesForGenericType(type).includes(own))
    );
  },
});

declare(`interface ${SPRING}.beans.factory.ListableBeanFactory`, {
  'String[] getBeanNamesForType(ResolvableType type)': namesFor,
  'String[] getBeanNamesForType(ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit)': namesFor,
});
