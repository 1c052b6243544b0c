export * from './preferences.ts';
export { canExecute, useIsChecked, useRun, type RunStatus } from './run.ts';
export * from './runner.ts';
export * from './storage.ts';
export * from './toggled.ts';
export * from './view.ts';
export * from './workspace.ts';
