// The part of CGLIB that lessons on proxies use: a subclass whose methods all go to one interceptor.
import {
  argumentsToJava,
  boxedAs,
  ClassLoader,
  declare,
  defineBridges,
  defineNames,
  generateClass,
  IllegalArgumentException,
  IllegalStateException,
  inheritedBody,
  OBJECT,
  overrideMethods,
  type Class,
  type Method,
  type Runtime,
} from '../../../lang/index.ts';
import { byName, SPRING } from '../members.ts';

const PROXY = `${SPRING}.cglib.proxy`;

interface Interceptor {
  intercept(proxy: object, method: Method, args: unknown[], methodProxy: MethodProxy): unknown;
}

class MethodProxy {
  constructor(
    private readonly method: Method,
    private readonly superclass: Class,
  ) {}

  invoke(target: unknown, args: unknown[]): unknown {
    return this.method.invoke(target, ...this.method.spread([...args]));
  }

  invokeSuper(proxy: unknown, args: unknown[]): unknown {
    const { method } = this;
    const result = inheritedBody(this.superclass, method)(proxy, ...argumentsToJava(method, method.spread([...args])));
    return boxedAs(result, method.getReturnType());
  }
}

class Enhancer {
  #superclass = ClassLoader.builtIn.resolve(OBJECT);
  #interfaces: readonly Class[] = [];
  #interceptor?: Interceptor;

  static create(type: Class, interceptor: Interceptor): unknown {
    const enhancer = new Enhancer();
    enhancer.setSuperclass(type);
    enhancer.setCallback(interceptor);
    return enhancer.create();
  }

  setSuperclass(type: Class): void {
    if (type.isInterface()) this.#interfaces = [type];
    else this.#superclass = type;
  }

  setInterfaces(interfaces: Class[]): void {
    this.#interfaces = [...interfaces];
  }

  setCallback(interceptor: Interceptor): void {
    this.#interceptor = interceptor;
  }

  create(parameterTypes: Class[] = [], args: unknown[] = []): unknown {
    const [superclass, interceptor] = [this.#superclass, this.#interceptor];
    if (!interceptor) throw new IllegalStateException('An Enhancer needs a callback.');
    if (superclass.isFinal())
      throw new IllegalArgumentException(`${superclass.getName()} is final, so it has no subclass.`);
    const runtime = class extends (superclass.runtime as Runtime<object>) {};
    const name = `${(this.#interfaces[0] ?? superclass).getName()}$$EnhancerByCGLIB$$0`;
    const type = generateClass({ name }, superclass, this.#interfaces).link(runtime);
    const methods = type
      .allMethods()
      .filter((each) => !each.isStatic() && !each.isFinal() && each.getVisibility() !== 'private');
    overrideMethods(runtime.prototype, methods, (method, self, given) =>
      interceptor.intercept(self, method, oneForEachParameter(method, given), new MethodProxy(method, superclass)),
    );
    defineNames(runtime.prototype, methods);
    defineBridges(type, methods, runtime.prototype);
    const constructor = superclass.getDeclaredConstructors().find((each) => each.takes([...parameterTypes]));
    if (!constructor)
      throw new IllegalArgumentException(`${superclass.getName()} has no constructor for these arguments.`);
    return constructor.construct(type, [...args]);
  }
}

function oneForEachParameter(method: Method, given: unknown[]): unknown[] {
  const types = method.getParameterTypes();
  return argumentsToJava(method, given).map((value, at) => boxedAs(value, types[at]));
}

declare(`interface ${PROXY}.Callback`);
declare(
  `interface ${PROXY}.MethodInterceptor extends Callback`,
  byName('Object intercept(Object obj, Method method, Object[] args, MethodProxy proxy) throws Throwable'),
);
declare(
  `class ${PROXY}.MethodProxy`,
  byName(
    'Object invoke(Object obj, Object[] args) throws Throwable',
    'Object invokeSuper(Object obj, Object[] args) throws Throwable',
  ),
  { runtime: MethodProxy },
);
declare(
  `class ${PROXY}.Enhancer`,
  byName(
    'new()',
    'static Object create(Class type, Callback callback)',
    'void setSuperclass(Class superclass)',
    'void setInterfaces(Class[] interfaces)',
    'void setCallback(Callback callback)',
    'Object create()',
    'Object create(Class[] argumentTypes, Object[] arguments)',
  ),
  { runtime: Enhancer },
);
