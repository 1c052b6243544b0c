export * from './contexts.ts';
export * from './request-attributes.ts';
export * from './scopes.ts';
export * from './servlet-context-resource.ts';
export * from './servlet-post-processors.ts';
export * from './servlet.ts';
export * from './visits.ts';
export * from './web-factory-setup.ts';
