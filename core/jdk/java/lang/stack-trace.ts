import { declare } from '../../../lang/index.ts';
import { javaFrames, type JavaFrame } from '../../java-frames.ts';
import { javaHashCode } from '../../java-objects.ts';

export class StackTraceElement {
  constructor(readonly frame: JavaFrame) {}

  get fileName(): string | null {
    return this.frame.file?.replace(/.*\//, '') ?? null;
  }

  toString(): string {
    const { className, method, line } = this.frame;
    const place = this.fileName === null ? 'Unknown Source' : this.fileName + (line >= 0 ? `:${line}` : '');
    return `${className}.${method}(${place})`;
  }
}

export function stackTraceOf(error: Error): StackTraceElement[] {
  return javaFrames.of(error).map((frame) => new StackTraceElement(frame));
}

declare(
  'final class java.lang.StackTraceElement implements Serializable',
  {
    'new(String declaringClass, String methodName, String fileName, int lineNumber)': (
      className: string,
      method: string,
      file: string | null,
      line: number,
    ) => new StackTraceElement({ className, method, file, line }),
    'String getClassName()': (self: StackTraceElement) => self.frame.className,
    'String getMethodName()': (self: StackTraceElement) => self.frame.method,
    'String getFileName()': (self: StackTraceElement) => self.fileName,
    'int getLineNumber()': (self: StackTraceElement) => self.frame.line,
    'boolean isNativeMethod()': () => false,
    'boolean equals(Object other)': (self: StackTraceElement, other: unknown) =>
      other instanceof StackTraceElement && String(other) === String(self),
    'int hashCode()': (self: StackTraceElement) => javaHashCode(String(self)),
  },
  { runtime: StackTraceElement },
);
