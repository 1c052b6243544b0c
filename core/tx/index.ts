import './xml-elements.ts';

export * from './attributes/attribute.ts';
export * from './attributes/sources.ts';
export * from './attributes/transactional.ts';
export * from './contracts.ts';
export * from './definition.ts';
export * from './enable.ts';
export * from './event-listener.ts';
export * from './exceptions.ts';
export * from './interceptor/advisors.ts';
export * from './interceptor/interceptor.ts';
export * from './interceptor/proxy-factory-bean.ts';
export * from './manager/abstract-manager.ts';
export * from './manager/in-memory.ts';
export * from './manager/status.ts';
export * from './manager/synchronization.ts';
export * from './template.ts';
