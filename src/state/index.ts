export * from './preferences.ts';
export { canExecute, useRun, type RunStatus } from './run.ts';
export * from './runner.ts';
export * from './storage.ts';
export * from './view.ts';
export * from './workspace.ts';
