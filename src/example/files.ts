import type { WorkspaceFile } from '../../core/workspace/types.ts';

const texts = import.meta.glob<string>('./workspace/**', { query: '?raw', import: 'default', eager: true });

export const EXAMPLE_FILES: WorkspaceFile[] = Object.entries(texts).map(([path, text]) => ({
  path: path.slice('./workspace/'.length),
  text,
}));
