// What a program can plug into an evaluation context: resolvers of methods, a conversion service, and index methods.
import { DefaultConversionService, type GenericConversionService } from '../../../context/index.ts';
import type { PlugIns } from '../../../expression/contracts.ts';
import type {
  EvaluationContext,
  SimpleEvaluationContextBuilder,
  StandardEvaluationContext,
  TypedValue,
} from '../../../expression/index.ts';
import { inJava, typed } from '../../../expression/typed-value.ts';
import { declare, IllegalArgumentException, type Class, type Method } from '../../../lang/index.ts';
import { convert, TypeDescriptor } from '../core/conversion.ts';
import { byName, SPRING } from '../members.ts';

const EXPRESSION = `${SPRING}.expression`;
const SUPPORT = `${EXPRESSION}.spel.support`;

interface MethodResolver {
  resolve(
    context: EvaluationContext,
    target: unknown,
    name: string,
    types: unknown[],
  ): { execute(context: EvaluationContext, target: unknown, ...args: unknown[]): TypedValue } | null;
}

declare(
  `interface ${EXPRESSION}.MethodExecutor`,
  byName('TypedValue execute(EvaluationContext context, Object target, Object... arguments) throws AccessException'),
);
declare(
  `interface ${EXPRESSION}.MethodResolver`,
  byName(
    'MethodExecutor resolve(EvaluationContext context, Object target, String name, List<TypeDescriptor> argumentTypes) throws AccessException',
  ),
);

const resolvers = new WeakMap<object, Set<MethodResolver>>();

/** They are asked before the methods that the target really has. */
function addMethodResolver(context: { plugIns?: PlugIns }, added: MethodResolver): void {
  const all = (resolvers.get(context) ?? new Set()).add(added);
  resolvers.set(context, all);
  (context.plugIns ??= {}).call = (target, name, args, evaluation) => {
    const types = args.map((each) => (each.value === null ? null : new TypeDescriptor(each.javaClass.type)));
    for (const resolver of all) {
      const executor = resolver.resolve(evaluation, inJava(target), name, types);
      if (executor) return executor.execute(evaluation, inJava(target), ...args.map(inJava));
    }
    return undefined;
  };
}

interface MethodFilter {
  filter(methods: Method[]): Iterable<Method>;
}

declare(`interface ${EXPRESSION}.MethodFilter`, byName('List<Method> filter(List<Method> methods)'));

function registerMethodFilter(context: StandardEvaluationContext, type: Class, filter: MethodFilter | null): void {
  const others = (context.plugIns ??= {}).methods;
  context.plugIns.methods = (target, named) => {
    if (target.javaClass !== type) return others?.(target, named) ?? named;
    return filter ? [...filter.filter([...named])] : named;
  };
}

/** It stands for the methods that `withInstanceMethods` allows. */
class DataBindingMethodResolver {}

declare(
  `final class ${SUPPORT}.DataBindingMethodResolver implements MethodResolver`,
  { 'static DataBindingMethodResolver forInstanceMethodInvocation()': () => new DataBindingMethodResolver() },
  { runtime: DataBindingMethodResolver },
);

function withMethodResolvers(builder: SimpleEvaluationContextBuilder, all: MethodResolver[]): unknown {
  for (const each of all) {
    if (each instanceof DataBindingMethodResolver) builder.withInstanceMethods();
    else addMethodResolver(builder, each);
  }
  return builder;
}

class StandardTypeConverter {
  constructor(readonly service = DefaultConversionService.getSharedInstance() as GenericConversionService) {}
}

function convertWith<T extends { plugIns?: PlugIns }>(self: T, service: GenericConversionService): T {
  (self.plugIns ??= {}).conversion = (source, target) => {
    const from = source.type?.places ? source.type : source.javaClass.type;
    return service.registeredFor(from, target) && (() => typed(convert(service, inJava(source), target, from)).value);
  };
  return self;
}

const useConverter = (self: { plugIns?: PlugIns }, { service }: StandardTypeConverter): unknown =>
  convertWith(self, service);

declare(`class ${SUPPORT}.StandardTypeConverter`, byName('new()', 'new(ConversionService service)'), {
  runtime: StandardTypeConverter,
});

declare(`class ${SUPPORT}.StandardEvaluationContext`, {
  'void setTypeConverter(StandardTypeConverter converter)': useConverter,
  [`void registerMethodFilter(Class<?> type, ${EXPRESSION}.MethodFilter filter)`]: registerMethodFilter,
  'void addMethodResolver(MethodResolver resolver)': addMethodResolver,
  'boolean removeMethodResolver(MethodResolver resolver)': (self: EvaluationContext, resolver: MethodResolver) =>
    resolvers.get(self)?.delete(resolver) ?? false,
});

const BUILDER = `${SUPPORT}.SimpleEvaluationContext$Builder`;

declare(`class ${BUILDER}`, {
  [`${BUILDER} withConversionService(ConversionService service)`]: convertWith<SimpleEvaluationContextBuilder>,
  [`${BUILDER} withMethodResolvers(MethodResolver... resolvers)`]: withMethodResolvers,
  [`${BUILDER} withTypeConverter(StandardTypeConverter converter)`]: useConverter,
});

class ReflectiveIndexAccessor {
  readonly #reader: Method;
  readonly #writer?: Method;

  constructor(
    private readonly targetType: Class,
    private readonly indexType: Class,
    reader: string,
    writer: string | null = null,
  ) {
    const find = (name: string, ...types: Class[]): Method => {
      const method = targetType.methodsNamed(name).find((each) => each.isPublic() && each.takes(types));
      if (method) return method;
      throw new IllegalArgumentException(`${targetType.getName()} has no public method ${name} for such an index.`);
    };
    this.#reader = find(reader, indexType);
    if (writer) this.#writer = find(writer, indexType, this.#reader.getReturnType());
  }

  getSpecificTargetClasses(): Class[] {
    return [this.targetType];
  }

  canRead(_context: EvaluationContext, target: unknown, index: unknown): boolean {
    return this.targetType.isInstance(target) && this.indexType.isInstance(index);
  }

  read(_context: EvaluationContext, target: unknown, index: unknown): TypedValue {
    return typed(this.#reader.invoke(target, index), this.#reader.getGenericReturnType());
  }

  canWrite(context: EvaluationContext, target: unknown, index: unknown): boolean {
    return this.#writer !== undefined && this.canRead(context, target, index);
  }

  write(_context: EvaluationContext, target: unknown, index: unknown, value: unknown): void {
    this.#writer!.invoke(target, index, value);
  }
}

const ACCESS = 'Class<?> targetType, Class<?> indexType, String readMethodName';
declare(
  `class ${SUPPORT}.ReflectiveIndexAccessor implements IndexAccessor`,
  byName(`new(${ACCESS})`, `new(${ACCESS}, String writeMethodName)`),
  { runtime: ReflectiveIndexAccessor },
);
