import { IllegalArgumentException, Method, type Class } from '../../lang/index.ts';
import { describeMembers } from '../../lang/jdk/natives/signatures.ts';

/** Java gives each enum a static `valueOf`, which no descriptor lists. */
export function valueOfMethod(type: Class): Method {
  const constants = type.descriptor.constants ?? {};
  const { methods } = describeMembers({
    'static Object valueOf(String name)': (name: string) => {
      if (Object.hasOwn(constants, name)) return constants[name];
      throw new IllegalArgumentException(`${type.getSimpleName()} has no constant ${name}.`);
    },
  });
  return new Method(type, Object.assign(methods[0], { returns: { name: type.getName() } }));
}
