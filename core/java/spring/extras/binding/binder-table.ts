// A binder as Java sees it.
import { declare } from '../../../../lang/index.ts';
import { byName, SPRING } from '../../members.ts';
import { DataBinder } from './data-binder.ts';
import { EDITORS, GROWING } from './wrappers.ts';

const VALIDATION = `${SPRING}.validation`;

declare(`interface ${VALIDATION}.DataBinder$NameResolver`, byName('String resolveName(MethodParameter parameter)'));
declare(
  `interface ${VALIDATION}.DataBinder$ValueResolver`,
  byName('Object resolveValue(String name, Class<?> type)', 'Set<String> getNames()'),
);

declare(
  `class ${VALIDATION}.DataBinder implements PropertyEditorRegistry`,
  {
    ...EDITORS,
    ...GROWING,
    ...byName(
      'new(Object target)',
      'new(Object target, String objectName)',
      'Object getTarget()',
      'String getObjectName()',
      'BindingResult getBindingResult()',
      'void setIgnoreUnknownFields(boolean ignore)',
      'void setAllowedFields(String... patterns)',
      'void setDisallowedFields(String... patterns)',
      'void setRequiredFields(String... fields)',
      'void setIgnoreInvalidFields(boolean ignore)',
      'void initDirectFieldAccess()',
      'void setMessageCodesResolver(MessageCodesResolver resolver)',
      'void setTargetType(ResolvableType type)',
      'void construct(DataBinder.ValueResolver resolver)',
      `void addCustomFormatter(${SPRING}.format.Formatter<?> formatter)`,
      `void addCustomFormatter(${SPRING}.format.Formatter<?> formatter, String... fields)`,
      `void addCustomFormatter(${SPRING}.format.Formatter<?> formatter, Class<?>... fieldTypes)`,
      `Map<?, ?> close() throws ${VALIDATION}.BindException`,
      'List<Validator> getValidators()',
      'void setValidator(Validator validator)',
      'void addValidators(Validator... validators)',
      'Validator getValidator()',
      'void replaceValidators(Validator... validators)',
      'void setExcludedValidators(Predicate<Validator> predicate)',
      'List<Validator> getValidatorsToApply()',
      'ResolvableType getTargetType()',
      'String[] getAllowedFields()',
      'String[] getDisallowedFields()',
      'String[] getRequiredFields()',
      'boolean isIgnoreUnknownFields()',
      'boolean isIgnoreInvalidFields()',
      'void setDeclarativeBinding(boolean declarative)',
      'boolean isDeclarativeBinding()',
      'void setNameResolver(DataBinder.NameResolver resolver)',
      '<T> T convertIfNecessary(Object value, Class<T> requiredType)',
      'void validate()',
      'void validate(Object... hints)',
      'void bind(PropertyValues values)',
    ),
  },
  { runtime: DataBinder },
);
