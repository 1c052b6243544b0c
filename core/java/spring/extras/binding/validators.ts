import { findProperty } from '../../../../beans/index.ts';
import { javaString } from '../../../../jdk/index.ts';
import {
  ABSTRACT,
  Exception,
  adopt,
  declare,
  getClass,
  IllegalArgumentException,
  type Class,
  type Members,
} from '../../../../lang/index.ts';
import { byName, SPRING } from '../../members.ts';
import { fieldProperty } from './access.ts';
import {
  BindingResult,
  FieldError,
  ObjectError,
  validateWith,
  type Details,
  type Validator,
} from './binding-result.ts';

const VALIDATION = `${SPRING}.validation`;

const DETAILS = ['', ', String defaultMessage', ', Object[] errorArgs, String defaultMessage'];

/** `has…s`, `get…Count` and the first one, for a kind of error. */
function queries(
  kind: string,
  type: string,
  find: (self: BindingResult, field?: string) => ObjectError[],
  field = '',
): Members {
  return {
    [`boolean has${kind}Errors(${field})`]: (self: BindingResult, name?: string) => find(self, name).length > 0,
    [`int get${kind}ErrorCount(${field})`]: (self: BindingResult, name?: string) => find(self, name).length,
    ...(kind && { [`${type} get${kind}Error(${field})`]: (self: BindingResult, name?: string) => find(self, name)[0] }),
  };
}

declare(`interface ${VALIDATION}.Errors`, {
  ...byName(
    ...DETAILS.map((details) => `void reject(String errorCode${details})`),
    ...DETAILS.map((details) => `void rejectValue(String field, String errorCode${details})`),
    'String getObjectName()',
    'String getNestedPath()',
    'void setNestedPath(String nestedPath)',
    'void addAllErrors(Errors errors)',
    '<T extends Throwable> void failOnError(Function<String, T> toException) throws T',
    'void pushNestedPath(String subPath)',
    'void popNestedPath()',
    'List<ObjectError> getAllErrors()',
    'List<ObjectError> getGlobalErrors()',
    'List<FieldError> getFieldErrors()',
    'List<FieldError> getFieldErrors(String field)',
    'Object getFieldValue(String field)',
    'Class<?> getFieldType(String field)',
  ),
  ...queries('', 'ObjectError', (self) => self.getAllErrors()),
  ...queries('Global', 'ObjectError', (self) => self.getGlobalErrors()),
  ...queries('Field', 'FieldError', (self) => self.getFieldErrors()),
  ...queries('Field', 'FieldError', (self, field) => self.getFieldErrors(field), 'String field'),
});

declare(
  `interface ${VALIDATION}.BindingResult extends Errors`,
  byName(
    'Object getTarget()',
    'Map<String, Object> getModel()',
    'Object getRawFieldValue(String field)',
    'PropertyEditor findEditor(String field, Class<?> valueType)',
    'String[] getSuppressedFields()',
    'String[] resolveMessageCodes(String errorCode)',
    'String[] resolveMessageCodes(String errorCode, String field)',
    'void addError(ObjectError error)',
  ),
);

declare(
  `class ${VALIDATION}.BeanPropertyBindingResult implements BindingResult`,
  byName('new(Object target, String objectName)'),
  { runtime: BindingResult },
);

class DirectFieldBindingResult extends BindingResult {
  constructor(target: unknown, objectName: string) {
    super(target, objectName);
    this.access.find = fieldProperty;
  }
}

declare(
  `class ${VALIDATION}.DirectFieldBindingResult implements BindingResult`,
  byName('new(Object target, String objectName)'),
  { runtime: DirectFieldBindingResult },
);

declare(
  `class ${VALIDATION}.ObjectError extends DefaultMessageSourceResolvable`,
  byName(
    'new(String objectName, String defaultMessage)',
    'new(String objectName, String[] codes, Object[] arguments, String defaultMessage)',
    'String getObjectName()',
  ),
  { runtime: ObjectError },
);

declare(
  `class ${VALIDATION}.FieldError extends ObjectError`,
  byName(
    'new(String objectName, String field, String defaultMessage)',
    'new(String objectName, String field, Object rejected, boolean bindingFailure, String[] codes, Object[] arguments, String defaultMessage)',
    'String getField()',
    'Object getRejectedValue()',
    'boolean isBindingFailure()',
  ),
  { runtime: FieldError },
);

/** With no binder behind them, they read fields too, and a rejection has only its own code. */
class SimpleErrors extends BindingResult {
  constructor(target: unknown, objectName: string = getClass(target).getSimpleName()) {
    super(target, objectName);
    this.access.find = (type, name) => findProperty(type, name) ?? fieldProperty(type, name);
  }

  override resolveMessageCodes(code: string): string[] {
    return [code];
  }
}

declare(
  `class ${VALIDATION}.SimpleErrors implements Errors`,
  byName('new(Object target)', 'new(Object target, String objectName)'),
  { runtime: SimpleErrors },
);

const validatorOf =
  (supports: (own: Class, other: Class) => boolean) => (type: Class, validate: Validator['validate']) =>
    adopt({ supports: (other: Class) => supports(type, other), validate }, VALIDATOR);

const VALIDATOR: Class = declare(`interface ${VALIDATION}.Validator`, {
  ...byName('boolean supports(Class<?> type)', 'void validate(Object target, Errors errors)'),
  'default Errors validateObject(Object target)': (self: Validator, target: unknown) => {
    const errors = new SimpleErrors(target);
    self.validate(target, errors);
    return errors;
  },
  'static <T> Validator forInstanceOf(Class<T> type, BiConsumer<T, Errors> check)': validatorOf((own, other) =>
    own.isAssignableFrom(other),
  ),
  'static <T> Validator forType(Class<T> type, BiConsumer<T, Errors> check)': validatorOf(
    (own, other) => own === other,
  ),
});

declare(`interface ${VALIDATION}.SmartValidator extends Validator`, {
  'void validate(Object target, Errors errors, Object... hints)': ABSTRACT,
});

/** It is a `BindingResult` too, by passing every call on to the one that it holds. */
class BindException extends Exception {
  readonly result: BindingResult;

  constructor(given: unknown, objectName?: string) {
    const result = objectName === undefined ? (given as BindingResult) : new BindingResult(given, objectName);
    super(String(result));
    this.result = result;
  }
}

for (const name of Object.getOwnPropertyNames(BindingResult.prototype) as (keyof BindingResult)[]) {
  if (name in BindException.prototype) continue;
  Object.defineProperty(BindException.prototype, name, {
    value(this: BindException, ...args: unknown[]): unknown {
      return (this.result[name] as (...args: unknown[]) => unknown)(...args);
    },
  });
}

declare(
  `class ${VALIDATION}.BindException extends Exception implements BindingResult`,
  {
    ...byName('new(BindingResult result)', 'new(Object target, String objectName)'),
    'BindingResult getBindingResult()': (self: BindException) => self.result,
  },
  { runtime: BindException },
);

export const bindException = (result: BindingResult): Error => new BindException(result);

function rejecting(method: string, isEmpty: (text: string) => boolean): Members {
  const reject = (errors: BindingResult, field: string, code: string, ...details: unknown[]): void => {
    const value = errors.getFieldValue(field);
    if (value === null || isEmpty(javaString(value))) errors.rejectValue(field, code, ...(details as Details));
  };
  const signatures = [...DETAILS, ', Object[] errorArgs'].map(
    (details) => `static void ${method}(Errors errors, String field, String errorCode${details})`,
  );
  return Object.fromEntries(signatures.map((signature) => [signature, reject]));
}

declare(`abstract class ${VALIDATION}.ValidationUtils`, {
  ...rejecting('rejectIfEmpty', (text) => text === ''),
  ...rejecting('rejectIfEmptyOrWhitespace', (text) => text.trim() === ''),
  'static void invokeValidator(Validator validator, Object target, Errors errors)': invokeValidator,
  'static void invokeValidator(Validator validator, Object target, Errors errors, Object... hints)': invokeValidator,
});

function invokeValidator(validator: Validator, target: unknown, errors: BindingResult, hints: unknown[] = []): void {
  if (!validator.supports(getClass(target)))
    throw new IllegalArgumentException(
      `${getClass(validator).getName()} cannot validate a ${getClass(target).getName()}.`,
    );
  validateWith(validator, target, errors, hints);
}
