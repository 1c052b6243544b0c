// The scripts that a sandbox is given. Each is a chunk of its own, fetched when it is first needed.
import type { WorkspaceFile } from '../../core/workspace/types.ts';

interface ExtraScript {
  /** The workspace needs it if one of its paths matches. */
  paths: RegExp;
  /** `import('./inside/name.ts?sandbox')` */
  load(): Promise<{ default: string }>;
}

/** These run after the runtime and before the workspace. They share only `globalThis` with the runtime. */
const EXTRA_SCRIPTS: ExtraScript[] = [];

export async function loadRuntime(): Promise<string> {
  return (await import('./inside/runtime.ts?sandbox')).default;
}

export function loadExtraScripts(files: WorkspaceFile[]): Promise<string[]> {
  const needed = EXTRA_SCRIPTS.filter(({ paths }) => files.some(({ path }) => paths.test(path)));
  return Promise.all(needed.map(async (script) => (await script.load()).default));
}
