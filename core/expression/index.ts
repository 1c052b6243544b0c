export * from './accessors.ts';
export * from './bean-expressions.ts';
export { SimpleEvaluationContext, SimpleEvaluationContextBuilder, StandardEvaluationContext } from './contexts.ts';
export * from './contracts.ts';
export {
  AccessException,
  EvaluationException,
  ExpressionException,
  ExpressionInvocationTargetException,
  ParseException,
  SpelEvaluationException,
  SpelParseException,
} from './exceptions.ts';
export { CompositeStringExpression, LiteralExpression, SpelExpression, type Expression } from './expressions.ts';
export * from './parser-configuration.ts';
export * from './resolvers.ts';
export * from './spel-expression-parser.ts';
export { TypedValue } from './typed-value.ts';
