import { builtInAnnotation, type AnnotationType, type ClassLike } from '../../lang/index.ts';
import { POINTCUT_ANNOTATION } from '../expression/parser.ts';

type Expression = { value?: string; argNames?: string };

const PACKAGE = 'org.aspectj.lang.annotation';
const EXPRESSION = { value: '', argNames: '' };

/** Marks a class whose methods are advice. It has to be a bean, and auto-proxying has to be on. */
export const Aspect: AnnotationType<{ value?: string }> = builtInAnnotation(`${PACKAGE}.Aspect`, { value: '' });

/** Gives an expression the name of this method. */
export const Pointcut: AnnotationType<Expression> = builtInAnnotation(POINTCUT_ANNOTATION, EXPRESSION);

/** Runs in the place of the call, and decides whether to proceed to it. */
export const Around: AnnotationType<Expression> = builtInAnnotation(`${PACKAGE}.Around`, EXPRESSION);

/** Runs before the call. */
export const Before: AnnotationType<Expression> = builtInAnnotation(`${PACKAGE}.Before`, EXPRESSION);

/** Runs after the call, however it ends. */
export const After: AnnotationType<Expression> = builtInAnnotation(`${PACKAGE}.After`, EXPRESSION);

/** Runs after the call returns. `returning` names the parameter that is given the result. */
export const AfterReturning: AnnotationType<Expression & { pointcut?: string; returning?: string }> = builtInAnnotation(
  `${PACKAGE}.AfterReturning`,
  { ...EXPRESSION, pointcut: '', returning: '' },
);

/** Runs after the call throws. `throwing` names the parameter that is given the exception. */
export const AfterThrowing: AnnotationType<Expression & { pointcut?: string; throwing?: string }> = builtInAnnotation(
  `${PACKAGE}.AfterThrowing`,
  { ...EXPRESSION, pointcut: '', throwing: '' },
);

/** Gives the beans that match one more interface: the type of this static field. */
export const DeclareParents: AnnotationType<{ value: string; defaultImpl?: ClassLike }> = builtInAnnotation(
  `${PACKAGE}.DeclareParents`,
  { defaultImpl: null },
);
