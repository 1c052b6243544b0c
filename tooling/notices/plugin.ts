// Vite's own list of licences misses workers, the sandbox's runtime, fonts and whatever is copied as an asset.
import { resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { noticesFor } from './text.ts';

interface Notices {
  /** For each build inside the main one. */
  collect(): Plugin;
  /** For the main build. Writes `THIRD-PARTY-NOTICES.txt`, for it and for those inside it. */
  write(): Plugin;
}

export function notices(): Notices {
  const inner = new Set<string>();
  return {
    collect: () => ({
      name: 'beanscope:collect-notices',
      generateBundle(_options, bundle) {
        for (const file of filesIn(bundle, this.environment.config.root)) inner.add(file);
      },
    }),
    write: () => ({
      name: 'beanscope:notices',
      generateBundle(_options, bundle) {
        const source = noticesFor([...inner, ...filesIn(bundle, this.environment.config.root)]);
        this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
      },
    }),
  };
}

function filesIn(bundle: Rolldown.OutputBundle, root: string): string[] {
  return Object.values(bundle)
    .flatMap((output) => (output.type === 'chunk' ? output.moduleIds : output.originalFileNames))
    .filter((id) => !id.startsWith('\0'))
    .map((id) => resolve(root, id));
}
