// The part of 'beanscope' that every run has.
export * from './lang.ts';
export * from './jdk.ts';
export * from './expression.ts';
export * from './beans.ts';
export * from './xml.ts';
export * from './context.ts';
export * from './web.ts';
export * from './annotations.ts';
export * from './aop.ts';
export * from './tx.ts';
import './namespaces.ts';
