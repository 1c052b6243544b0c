// Short ways to write the tables of this folder.
import { BY_NAME, ClassLoader, declare, getClass, LIST, Type, type Class, type Members } from '../../lang/index.ts';
import { overloadFor } from '../../lang/overloads.ts';

export const SPRING = 'org.springframework';

/** Members whose bodies are TypeScript's methods of the same names. */
export function byName(...signatures: string[]): Members {
  return Object.fromEntries(signatures.map((signature) => [signature, BY_NAME]));
}

/** Text is a `String` here, and a number is an `int`. */
export function constants(values: Readonly<Record<string, string | number>>): Members {
  const fields = Object.entries(values).map(([name, value]) => [
    `static ${typeof value === 'string' ? 'String' : 'int'} ${name}`,
    () => value,
  ]);
  return Object.fromEntries(fields) as Members;
}

/** A class that has a method in TypeScript hides what its supertypes' tables say of it, so it needs the table too. */
export function declareEach(headers: readonly string[], members: Members): void {
  for (const header of headers) declare(header, members);
}

/** To the container an array's class is a list of its elements. */
export function typeOf(type: Class): Type {
  const { componentType } = type;
  return componentType ? new Type(ClassLoader.builtIn.resolve(LIST), [typeOf(componentType)], false, true) : type.type;
}

/** Calls a method of the JDK's by its name. A text as `owner` names the class of a static one. */
export function ask<R = unknown>(owner: unknown, name: string, ...args: unknown[]): R {
  const type = typeof owner === 'string' ? ClassLoader.builtIn.resolve(owner) : getClass(owner);
  return overloadFor(
    [...type.supertypes()].flatMap((each) => each.javaMethods(name)),
    args,
  ).invoke(owner, ...args) as R;
}
