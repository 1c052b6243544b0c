import { describe, expect, it } from 'vitest';
import { BODIES, ClassLoader, type Class, type TypeRef } from '../../lang/index.ts';
import '../../jdk/java/index.ts';
import './extras/index.ts';

const tabled = ClassLoader.builtIn.classes().filter((type) => /^(org|jakarta)\./.test(type.getName()));
const hasSource = (type: Class) => ClassLoader.builtIn.hasSource(type);

describe("Spring's tables for Java", () => {
  it('name only types that exist', () => {
    const namesIn = (type?: TypeRef): string[] =>
      !type || type.variable ? [] : [type.name, ...[...(type.args ?? []), type.lower].flatMap(namesIn)];
    const named = tabled
      .map((type) => type.inJava ?? type.descriptor)
      .flatMap(({ superclass, interfaces = [], methods = [], constructors = [] }) => [
        superclass,
        ...interfaces,
        ...methods.map(({ returns }) => returns),
        ...[...methods, ...constructors].flatMap(({ parameters, throws = [], typeParameters = [] }) => [
          ...parameters.map(({ type }) => type),
          ...throws.map((name) => ({ name, variable: typeParameters.some((each) => each.name === name) })),
        ]),
      ]);
    expect(
      [...new Set(named.flatMap(namesIn))].filter((name) => name !== '?' && !ClassLoader.builtIn.find(name)),
    ).toEqual([]);
  });

  it('name only methods that TypeScript has, where they give no body', () => {
    const missing = tabled
      .filter((type) => hasSource(type) && !type.isInterface() && !type.isAbstract())
      .flatMap((type) =>
        [...type.supertypes()]
          .filter((each) => tabled.includes(each))
          .flatMap((each) => each.javaMethods())
          .filter((method) => !method.isStatic() && !method.descriptor.optional && !BODIES.has(method.descriptor))
          .filter((method) => !(method.getName() in type.runtime.prototype))
          .filter(
            (method) =>
              !type
                .javaMethods(method.getName())
                .concat(...type.hierarchy().map((each) => each.javaMethods(method.getName())))
                .some((each) => BODIES.get(each.descriptor)),
          )
          .map((method) => `${type.getSimpleName()}: ${method}`),
      );
    expect(missing).toEqual([]);
  });
});
