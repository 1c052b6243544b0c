// The whole course as one module, so that it is one download, can be searched, and works offline.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { visibleFilesIn } from './files.ts';

const ROOT = fileURLToPath(new URL('../public/lessons', import.meta.url));
const LESSONS = 'virtual:beanscope-lessons';

/** Serves `virtual:beanscope-lessons`. */
export function lessons(): Plugin {
  return {
    name: 'beanscope:lessons',
    resolveId: (id) => (id === LESSONS ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${LESSONS}`) return undefined;
      const names = readdirSync(ROOT).filter((name) => statSync(join(ROOT, name)).isDirectory());
      const folders = names.map((name) => {
        const files = visibleFilesIn(join(ROOT, name)).map((path) => {
          this.addWatchFile(join(ROOT, name, path));
          return { path, text: readFileSync(join(ROOT, name, path), 'utf8') };
        });
        return [name, files];
      });
      return `export default ${JSON.stringify(Object.fromEntries(folders))};`;
    },
  };
}
