// Writes the service worker, with the list of all that the build has put in its folder.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';
import { visibleFilesIn } from './files.ts';

const SOURCE = 'src/offline/service-worker.ts';
const NAME = 'service-worker.js';

export function serviceWorker(): Plugin {
  return {
    name: 'beanscope:service-worker',
    apply: 'build',
    async writeBundle({ dir }, bundle) {
      const { root } = this.environment.config;
      // A folder that is not emptied still has the assets of earlier builds.
      const isCurrent = (path: string): boolean => path in bundle || !(path.startsWith('assets/') || path === NAME);
      // Hosts often refuse hidden files, and one refusal would fail the whole installation.
      const paths = visibleFilesIn(dir!).filter(isCurrent);
      const hash = createHash('sha256');
      for (const path of paths) hash.update(path).update(readFileSync(join(dir!, path)));
      const urls = paths.map((path) => (path === 'index.html' ? './' : encodeURI(path)));
      const release = JSON.stringify({ id: hash.digest('hex').slice(0, 16), paths: urls });
      const { code } = await transformWithOxc(readFileSync(join(root, SOURCE), 'utf8'), SOURCE);
      writeFileSync(join(dir!, NAME), `const RELEASE = ${release};\n${code}`);
    },
  };
}
