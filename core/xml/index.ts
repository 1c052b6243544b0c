export * from './contexts.ts';
export * from './exceptions.ts';
export type { Defaults } from './reading/defaults.ts';
export { supportElements, type ElementHandler, type ElementHandlers } from './reading/handlers.ts';
export type { ParserContext } from './reading/parser-context.ts';
export { parseDocument } from './syntax/document.ts';
export type { XmlElement } from './syntax/element.ts';
export * from './xml-bean-definition-reader.ts';
export * from './xml-bean-factory.ts';
