// SpEL. An expression knows the kind of each number that it gives, and Java must be told it.
import { convert } from '../../expression/evaluation/conversion.ts';
import type { Evaluable } from '../../expression/expressions.ts';
import { MapAccessor, StandardEvaluationContext, type EvaluationContext } from '../../expression/index.ts';
import { inJava } from '../../expression/typed-value.ts';
import { declare, toJava, type Class, type Members } from '../../lang/index.ts';
import { TypeDescriptor } from './core/conversion.ts';
import { byName, declareEach, SPRING, typeOf } from './members.ts';

const EXPRESSION = `${SPRING}.expression`;
const SUPPORT = `${EXPRESSION}.spel.support`;

function converted(expression: Evaluable, surroundings: unknown[], desired: Class | null): unknown {
  if (!desired?.componentType) return inJava(expression.typedValue(surroundings, desired ?? undefined));
  return toJava(convert(expression.typedValue(surroundings), typeOf(desired)), typeOf(desired));
}

/** Each of the ways to say what an expression is evaluated against. */
const SURROUNDINGS = [
  '',
  'Object rootObject',
  'EvaluationContext context',
  'EvaluationContext context, Object rootObject',
];

const list = (...parameters: string[]): string => parameters.filter(Boolean).join(', ');

const EVALUATION = Object.assign(
  {},
  ...SURROUNDINGS.map((given) => ({
    [`Object getValue(${given})`]: (self: Evaluable, ...args: unknown[]) => inJava(self.typedValue(args)),
    [`<T> T getValue(${list(given, 'Class<T> desiredResultType')})`]: (self: Evaluable, ...args: unknown[]) =>
      converted(self, args.slice(0, -1), args.at(-1) as Class | null),
    ...byName(`Class<?> getValueType(${given})`),
    [`TypeDescriptor getValueTypeDescriptor(${given})`]: (self: Evaluable, ...args: unknown[]) => {
      const { type, value, javaClass } = self.typedValue(args);
      return TypeDescriptor.of(type && !type.open ? type : value === null ? undefined : javaClass.type);
    },
    ...(given && byName(`boolean isWritable(${given})`, `void setValue(${given}, Object value)`)),
  })),
) as Members;

declareEach(
  [
    `interface ${EXPRESSION}.Expression`,
    `class ${EXPRESSION}.spel.standard.SpelExpression`,
    `class ${EXPRESSION}.common.LiteralExpression`,
    `class ${EXPRESSION}.common.CompositeStringExpression`,
  ],
  EVALUATION,
);

declare(`class ${EXPRESSION}.spel.standard.SpelExpression`, {
  'void setEvaluationContext(EvaluationContext context)': (self: Evaluable, context: EvaluationContext) =>
    (self.context = context),
  'EvaluationContext getEvaluationContext()': (self: Evaluable) => (self.context ??= new StandardEvaluationContext()),
});

declare(`class ${EXPRESSION}.TypedValue`, { 'Object getValue()': inJava });

declareEach(
  [
    `interface ${EXPRESSION}.EvaluationContext`,
    `class ${SUPPORT}.StandardEvaluationContext`,
    `class ${SUPPORT}.SimpleEvaluationContext`,
  ],
  byName(`List<${EXPRESSION}.PropertyAccessor> getPropertyAccessors()`, 'List<IndexAccessor> getIndexAccessors()'),
);

declare(
  `class ${SUPPORT}.StandardEvaluationContext`,
  byName(
    'void setVariables(Map<String, Object> variables)',
    `void setPropertyAccessors(List<${EXPRESSION}.PropertyAccessor> propertyAccessors)`,
  ),
);

declare(`class ${SUPPORT}.StandardTypeLocator`, byName('List<String> getImportPrefixes()'));

declare(
  `interface ${EXPRESSION}.BeanResolver`,
  byName('Object resolve(EvaluationContext context, String beanName) throws AccessException'),
);

declare(`class ${SPRING}.context.expression.BeanFactoryResolver`, byName('new(BeanFactory beanFactory)'));

// Spring 7 moved it here, and keeps the one in `context.expression` as its subclass.
declare(
  `class ${SUPPORT}.MapAccessor implements ${EXPRESSION}.PropertyAccessor`,
  byName('new()', 'new(boolean allowWrite)'),
  {
    runtime: class extends MapAccessor {},
  },
);
