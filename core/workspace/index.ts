export { runWorkspace } from './session.ts';
export * from './types.ts';
export { reportUncaught } from './uncaught.ts';
export { survey } from './survey.ts';
