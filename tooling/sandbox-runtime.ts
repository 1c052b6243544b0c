// The sandbox can load nothing, so the page hands it scripts as text.
import { createHash } from 'node:crypto';
import { build, type Plugin, type Rolldown } from 'vite';
import { builtInClasses } from './built-in-classes.ts';

const SUFFIX = '?sandbox';

/** `import text, { hash } from './file.ts?sandbox'` gives that file and its imports as one classic script. */
export function sandboxRuntime(plugins: () => Plugin[] = () => []): Plugin {
  return {
    name: 'beanscope:sandbox-runtime',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const { code, moduleIds } = await bundle(id.slice(0, -SUFFIX.length), plugins());
      for (const file of moduleIds) if (!/^\0|node_modules/.test(file)) this.addWatchFile(file);
      const hash = `sha256-${createHash('sha256').update(code).digest('base64')}`;
      return { code: `export default ${JSON.stringify(code)};\nexport const hash = '${hash}';`, moduleType: 'js' };
    },
  };
}

async function bundle(entry: string, plugins: Plugin[]): Promise<Rolldown.OutputChunk> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [builtInClasses({ summaries: false }), ...plugins],
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      // Users see the names of the container's classes, in exceptions for one.
      rolldownOptions: { input: entry, output: { format: 'iife', keepNames: true } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0];
}
