// The sandbox can load nothing, so the page hands it scripts as text.
import { createHash } from 'node:crypto';
import { build, type Plugin, type Rolldown } from 'vite';
import { builtInClasses } from './built-in-classes.ts';
import { trim } from './trim.ts';

const SUFFIX = '?sandbox';
const CHUNK = 'virtual:sandbox-chunk/';
/** What the bundler makes of `import()` in CommonJS. */
const DYNAMIC_IMPORT = /Promise\.resolve\(\)\.then\(\(\)=>require\(["'`](\.\/[\w.-]+)["'`]\)\)/g;
/** Users see the names of the container's classes, in exceptions for one. */
const keepNames = { class: true, function: false };

/** Runs chunks in the form of CommonJS. The entry's export `fetchChunk` gives the text of one that is not here yet. */
const LOADER = `(chunks, entry) => {
  const modules = {};
  const require = (name) => {
    if (!modules[name]) chunks[name]((modules[name] = {}), require, load);
    return modules[name];
  };
  const asked = {};
  const ask = (name) => modules[entry].fetchChunk(name).then((text) => (chunks[name] = (0, eval)(text)));
  const fetch = (name) => chunks[name] ?? (asked[name] ??= ask(name));
  const load = (names) => Promise.all(names.map(fetch)).then(() => require(names[0]));
  require(entry);
}`;

/**
 * `import text, { hash, chunks } from './file.ts?sandbox'` gives that file and its imports as one classic script. What
 * it reaches only by `import()` is in `chunks`, which share the script's modules.
 */
export function sandboxRuntime(plugins: () => Plugin[] = () => []): Plugin {
  const texts = new Map<string, string>();
  return {
    name: 'beanscope:sandbox-runtime',
    enforce: 'pre',
    resolveId: (id) => (id.startsWith(CHUNK) ? `\0${id}` : undefined),
    async load(id) {
      if (id.startsWith(`\0${CHUNK}`)) return `export default ${JSON.stringify(texts.get(id.slice(1)))};`;
      if (!id.endsWith(SUFFIX)) return undefined;
      const chunks = await bundle(id.slice(0, -SUFFIX.length), plugins());
      for (const file of chunks.flatMap(({ moduleIds }) => moduleIds))
        if (!/^\0|node_modules/.test(file)) this.addWatchFile(file);
      const base = withImports(chunks[0], chunks);
      if (base.some(({ moduleIds }) => moduleIds.some((each) => each.includes('built-in-classes/'))))
        this.error('Code that every run loads imports a class of a pack. See core/workspace/packs.ts.');
      const asFunction = (chunk: Rolldown.OutputChunk): string => functionOf(chunk, chunks, base);
      const functions = base.map((chunk) => `"${nameOf(chunk)}":${asFunction(chunk)}`);
      const code = `(${LOADER.replace(/\s+/g, ' ')})({${functions.join()}},"${nameOf(chunks[0])}")`;
      const later = chunks.filter((chunk) => !base.includes(chunk));
      for (const chunk of later) texts.set(CHUNK + chunk.fileName, asFunction(chunk));
      const loaders = later.map((chunk) => `"${nameOf(chunk)}": () => import("${CHUNK}${chunk.fileName}")`);
      const needs = Object.fromEntries(later.map((chunk) => [nameOf(chunk), neededFor(chunk, chunks, base)]));
      return {
        code: `export default ${JSON.stringify(code)};
          export const hash = 'sha256-${createHash('sha256').update(code).digest('base64')}';
          export const chunks = { ${loaders.join()} };
          export const needs = ${JSON.stringify(needs)};`,
        moduleType: 'js',
      };
    },
  };
}

/** As other chunks require it. */
function nameOf({ fileName }: Rolldown.OutputChunk): string {
  return `./${fileName}`;
}

/** `first`, and then all that it needs before it can run. */
function withImports(first: Rolldown.OutputChunk, chunks: Rolldown.OutputChunk[]): Rolldown.OutputChunk[] {
  const found = new Set([first]);
  for (const { imports } of found) for (const chunk of chunks) if (imports.includes(chunk.fileName)) found.add(chunk);
  return [...found];
}

function neededFor(
  wanted: Rolldown.OutputChunk,
  chunks: Rolldown.OutputChunk[],
  base: Rolldown.OutputChunk[],
): string[] {
  return withImports(wanted, chunks)
    .filter((each) => each === wanted || !base.includes(each))
    .map(nameOf);
}

function functionOf(chunk: Rolldown.OutputChunk, chunks: Rolldown.OutputChunk[], base: Rolldown.OutputChunk[]): string {
  let { code } = chunk;
  for (const wanted of chunks.filter(({ fileName }) => chunk.dynamicImports.includes(fileName))) {
    const before = code;
    code = code.replace(DYNAMIC_IMPORT, (call, name: string) =>
      name === nameOf(wanted) ? `__load(${JSON.stringify(neededFor(wanted, chunks, base))})` : call,
    );
    if (code === before && !base.includes(wanted)) throw new Error(`The import() of ${wanted.fileName} was not found.`);
  }
  return `(function(exports,require,__load){"use strict";${code}\n})`;
}

/** The entry comes first. */
async function bundle(entry: string, plugins: Plugin[]): Promise<Rolldown.OutputChunk[]> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [builtInClasses({ summaries: false }), trim(), ...plugins],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['cjs'] },
      reportCompressedSize: false,
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        checks: { pluginTimings: false },
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name].js',
          exports: 'named',
          dynamicImportInCjs: false,
          minifyInternalExports: true,
          minify: { compress: { keepNames }, mangle: { keepNames } },
        },
      },
    },
  })) as Rolldown.RolldownOutput[];
  return output.filter((each) => each.type === 'chunk').sort((a, b) => Number(b.isEntry) - Number(a.isEntry));
}
