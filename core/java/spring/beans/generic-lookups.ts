// Looking beans up by a type with generic arguments.
import { namesOfType } from '../../../beans/autowire/candidates.ts';
import { BeanProvider } from '../../../beans/autowire/provider.ts';
import { DependencyDescriptor, type AbstractBeanFactory } from '../../../beans/index.ts';
import { declare, Type } from '../../../lang/index.ts';
import type { ResolvableType } from '../../../util/index.ts';
import { SPRING } from '../members.ts';

const typeOf = ({ type }: ResolvableType): Type => type ?? Type.wildcard();

const namesFor = (self: AbstractBeanFactory, type: ResolvableType, all?: boolean, mayInit?: boolean): string[] =>
  namesOfType(self.parts, typeOf(type), all, mayInit);

declare(`interface ${SPRING}.beans.factory.BeanFactory`, {
  '<T> ObjectProvider<T> getBeanProvider(ResolvableType requiredType)': (
    self: AbstractBeanFactory,
    type: ResolvableType,
  ) => new BeanProvider(self.parts, new DependencyDescriptor(typeOf(type)), null),
  'boolean isTypeMatch(String name, ResolvableType typeToMatch)': (
    self: AbstractBeanFactory,
    name: string,
    wanted: ResolvableType,
  ) => {
    const [type, own] = [typeOf(wanted), self.parts.canonical(name)];
    return (
      self.isTypeMatch(name, type.raw) &&
      (type.args.length === 0 || namesOfType(self.parts.ownerOf(own)!, type).includes(own))
    );
  },
});

declare(`interface ${SPRING}.beans.factory.ListableBeanFactory`, {
  'String[] getBeanNamesForType(ResolvableType type)': namesFor,
  'String[] getBeanNamesForType(ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit)': namesFor,
});
