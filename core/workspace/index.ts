export { runWorkspace } from './session.ts';
export * from './types.ts';
