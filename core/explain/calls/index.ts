export {
  constructionOf,
  expressionsOf,
  fieldOf,
  signatureText,
  typedSignature,
  type ArgumentField,
} from './arguments.ts';
export { Catalog, mostTellingMethod, type CallableBean } from './catalog.ts';
export { completionsOf, exampleCall, type Completion } from './completion.ts';
export { diagramOf } from './diagram.ts';
export { callAt, callsOf, callUnderWay, summaryOf, type CallEntry } from './entries.ts';
export type * from './model.ts';
