// The exceptions and errors of java.lang that only Java needs.
import {
  ClassNotFoundException,
  declare,
  declareException,
  Exception,
  IndexOutOfBoundsException,
  JavaError,
  NoSuchFieldException,
  NoSuchMethodException,
  RuntimeException,
  Throwable,
  toClass,
  type Members,
} from '../../../lang/index.ts';
import { javaString } from '../../java-objects.ts';
import { forEachText } from './texts.ts';

export { InterruptedException } from '../../threads/exceptions.ts';

type Maker = typeof Throwable;

export const THROWABLE_CONSTRUCTORS: Members = {
  'new()': function (this: Maker) {
    return new this();
  },
  'new(String message)': function (this: Maker, message: string | null) {
    return new this(message);
  },
  'new(String message, Throwable cause)': function (this: Maker, message: string | null, cause: unknown) {
    return new this(message, cause);
  },
  'new(Throwable cause)': function (this: Maker, cause: unknown) {
    return new this(cause == null ? null : javaString(cause), cause);
  },
};

const lang = (name: string, superclass: Maker, members?: Members): Maker =>
  declareException(`java.lang.${name}`, superclass, members);

declare('class java.lang.Error extends Throwable', {}, { runtime: JavaError });
Object.defineProperty(JavaError, 'name', { value: 'Error' });
export { JavaError };
export const AssertionError = lang('AssertionError', JavaError, {
  'new()': THROWABLE_CONSTRUCTORS['new()'],
  'new(String message, Throwable cause)': THROWABLE_CONSTRUCTORS['new(String message, Throwable cause)'],
  ...forEachText(
    'new(# detailMessage)',
    (text) =>
      function (this: Maker, detail: unknown) {
        return new this(text(detail), detail instanceof Error ? detail : null);
      },
    'Object boolean char int long float double',
  ),
});
export const VirtualMachineError = lang('VirtualMachineError', JavaError);
export const StackOverflowError = lang('StackOverflowError', VirtualMachineError);
export const OutOfMemoryError = lang('OutOfMemoryError', VirtualMachineError);
export const InternalError = lang('InternalError', VirtualMachineError);
export const LinkageError = lang('LinkageError', JavaError);
export const NoClassDefFoundError = lang('NoClassDefFoundError', LinkageError);
export const ExceptionInInitializerError = lang('ExceptionInInitializerError', LinkageError, {
  'new()': THROWABLE_CONSTRUCTORS['new()'],
  'new(String message)': THROWABLE_CONSTRUCTORS['new(String message)'],
  'new(Throwable thrown)': function (this: Maker, thrown: unknown) {
    return new this(null, thrown);
  },
  'Throwable getException()': (self: Throwable) => self.getCause(),
});
export const IncompatibleClassChangeError = lang('IncompatibleClassChangeError', LinkageError);
export const AbstractMethodError = lang('AbstractMethodError', IncompatibleClassChangeError);
for (const name of ['NoSuchMethodError', 'NoSuchFieldError', 'IllegalAccessError', 'InstantiationError'])
  lang(name, IncompatibleClassChangeError);
lang('UnsatisfiedLinkError', LinkageError);

export const ArrayIndexOutOfBoundsException = lang('ArrayIndexOutOfBoundsException', IndexOutOfBoundsException);
export const ArrayStoreException = lang('ArrayStoreException', RuntimeException);
export const NegativeArraySizeException = lang('NegativeArraySizeException', RuntimeException);
export const MatchException = lang('MatchException', RuntimeException);
export const SecurityException = lang('SecurityException', RuntimeException);
export const IllegalMonitorStateException = lang('IllegalMonitorStateException', RuntimeException);
export const CloneNotSupportedException = lang('CloneNotSupportedException', Exception);
export const ReflectiveOperationException = lang('ReflectiveOperationException', Exception);
export const IllegalAccessException = lang('IllegalAccessException', ReflectiveOperationException);
export const InstantiationException = lang('InstantiationException', ReflectiveOperationException);

/** Puts one of Java's own between an exception that TypeScript has too and its superclass. */
export function placeBelow(superclass: Maker, ...subclasses: { prototype: Throwable; name: string }[]): void {
  for (const subclass of subclasses) {
    declare(`class ${toClass(subclass).getName()} extends ${toClass(superclass).getName()}`);
    Object.setPrototypeOf(subclass.prototype, superclass.prototype);
  }
}

placeBelow(ReflectiveOperationException, ClassNotFoundException, NoSuchMethodException, NoSuchFieldException);

for (const kind of ['', 'Array', 'String'])
  declare(`class java.lang.${kind}IndexOutOfBoundsException`, {
    ...THROWABLE_CONSTRUCTORS,
    'new(int index)': function (this: Maker, index: number) {
      return new this(`The index ${index} is out of range.`);
    },
  });

// The place in the text is not kept.
const WITH_MESSAGE = THROWABLE_CONSTRUCTORS['new(String message)'];
declare('class java.text.ParseException', { 'new(String message, int errorOffset)': WITH_MESSAGE });
declare('class java.time.format.DateTimeParseException', {
  'new(String message, CharSequence parsedData, int errorIndex)': WITH_MESSAGE,
});
