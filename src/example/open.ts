import { openWorkspace } from '../state/index.ts';
import { EXAMPLE_FILES } from './files.ts';

export function openExample(): Promise<void> {
  return openWorkspace({
    name: 'Café',
    origin: { kind: 'example' },
    files: EXAMPLE_FILES,
    suggestion: {
      label: "barista.brew('latte')",
      hint: 'and watch the aspect step in',
      command: { kind: 'call', bean: 'barista', method: 'brew', args: ["'latte'"] },
    },
  });
}
