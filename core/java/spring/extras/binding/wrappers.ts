// The settings of a BeanWrapper, and editors for single properties.
import {
  BeanWrapperImpl,
  InvalidPropertyException,
  MethodInvocationException,
  type ConversionService,
} from '../../../../beans/index.ts';
import type { PropertyEditor } from '../../../../jdk/index.ts';
import { declare, type Class, type Members } from '../../../../lang/index.ts';
import { byName, SPRING } from '../../members.ts';
import { descriptorOf, descriptorsOf } from '../../util.ts';
import { Access, fieldProperty } from './access.ts';

const BEANS = `${SPRING}.beans`;

type Registry = BeanWrapperImpl | { access: Access };

const accesses = new WeakMap<BeanWrapperImpl, Access>();

function accessOf(self: Registry): Access {
  if (!(self instanceof BeanWrapperImpl)) return self.access;
  if (!accesses.has(self)) accesses.set(self, new Access(self.converter)).get(self)!.setUp(self);
  return accesses.get(self)!;
}

export const EDITORS: Members = {
  ...byName('void registerCustomEditor(Class<?> requiredType, PropertyEditor editor)'),
  'void registerCustomEditor(Class<?> requiredType, String path, PropertyEditor editor)': (
    self: Registry,
    type: Class,
    path: string,
    editor: PropertyEditor,
  ) => accessOf(self).registerCustomEditor(type, path, editor),
  'PropertyEditor findCustomEditor(Class<?> requiredType, String path)': (self: Registry, type: Class, path: string) =>
    accessOf(self).findCustomEditor(type, path),
};

export const GROWING: Members = {
  'void setAutoGrowNestedPaths(boolean grows)': (self: Registry, grows: boolean) => (accessOf(self).grows = grows),
  'boolean isAutoGrowNestedPaths()': (self: Registry) => accessOf(self).grows,
  'void setAutoGrowCollectionLimit(int limit)': (self: Registry, limit: number) => (accessOf(self).growthLimit = limit),
  'int getAutoGrowCollectionLimit()': (self: Registry) => accessOf(self).growthLimit,
  'void setConversionService(ConversionService service)': (self: Registry, service: ConversionService) =>
    (accessOf(self).converter.conversionService = service),
  'ConversionService getConversionService()': (self: Registry) => accessOf(self).converter.conversionService,
};

declare(`interface ${BEANS}.PropertyEditorRegistry`, EDITORS);
declare(
  `interface ${BEANS}.ConfigurablePropertyAccessor extends ${BEANS}.PropertyAccessor, PropertyEditorRegistry`,
  GROWING,
);

declare(`interface ${BEANS}.BeanWrapper extends ConfigurablePropertyAccessor`, {
  'java.beans.PropertyDescriptor[] getPropertyDescriptors()': (self: BeanWrapperImpl) =>
    descriptorsOf(self.getWrappedClass()),
  'java.beans.PropertyDescriptor getPropertyDescriptor(String name)': (self: BeanWrapperImpl, name: string) => {
    const type = self.getWrappedClass();
    const found = descriptorOf(type, name);
    if (found) return found;
    throw new InvalidPropertyException(type, name, `${type.getSimpleName()} has no property '${name}'.`);
  },
});
declare(`class ${BEANS}.BeanWrapperImpl`, EDITORS);

class DirectFieldAccessor extends BeanWrapperImpl {
  constructor(target: unknown) {
    super(target);
    Object.assign(accessOf(this), { find: fieldProperty }).setUp(this);
  }
}

declare(`class ${BEANS}.DirectFieldAccessor implements ConfigurablePropertyAccessor`, byName('new(Object target)'), {
  runtime: DirectFieldAccessor,
});
declare(`final class ${BEANS}.PropertyAccessorFactory`, {
  'static ConfigurablePropertyAccessor forDirectFieldAccess(Object target)': (target: unknown) =>
    new DirectFieldAccessor(target),
});

export const errorCodeOf = (failure: unknown): string =>
  failure instanceof MethodInvocationException ? 'methodInvocation' : 'typeMismatch';

declare(`class ${BEANS}.PropertyAccessException`, { 'String getErrorCode()': errorCodeOf });
