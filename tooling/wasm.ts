// `import bytes from 'x.wasm?bytes'` gives a function that loads the file, so that core/ needs neither `fetch` nor `fs`.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '.wasm?bytes';

/** Tree-sitter is always handed its bytes. Its own ways to find them would trip the bundlers of the library's users. */
const UNUSED: [code: RegExp, replacement: string][] = [
  [/(?<=var ENVIRONMENT_IS_NODE = ).*/, 'false;'],
  [/await import\("(module|fs\/promises)"\)/g, '{}'],
  [/new URL\("web-tree-sitter\.wasm", import\.meta\.url\)\.href/, '"web-tree-sitter.wasm"'],
  [/import\.meta\.url/g, '""'],
  [/\beval\(func\)/g, 'undefined'],
];

export function wasm(): Plugin {
  return {
    name: 'beanscope:wasm',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { exclude: ['web-tree-sitter', 'tree-sitter-java-orchard'] } }),
    load(id) {
      if (!id.endsWith(SUFFIX)) return;
      const file = id.slice(0, id.lastIndexOf('?'));
      // A file of its own compresses better, and needs no decoding. The library has no way to ask for one.
      if (this.environment.config.consumer === 'client')
        return `import url from ${JSON.stringify(`${file}?url`)};
          export default async () => new Uint8Array(await (await fetch(url)).arrayBuffer());`;
      if (this.environment.name === 'cli') {
        this.emitFile({ type: 'asset', fileName: basename(file), source: readFileSync(file) });
        return `import { readFileSync } from 'node:fs';
          import { join } from 'node:path';
          export default async () => readFileSync(join(__filename, '..', '${basename(file)}'));`;
      }
      return `export default async () => {
        const text = atob("${readFileSync(file, 'base64')}");
        const bytes = new Uint8Array(text.length);
        for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
        return bytes;
      };`;
    },
    transform(code, id) {
      if (!/\/web-tree-sitter\.js(\?|$)/.test(id)) return;
      const changed = UNUSED.reduce((text, [unused, replacement]) => {
        if (text.search(unused) < 0) this.error(`web-tree-sitter no longer has ${unused}. Update tooling/wasm.ts.`);
        return text.replace(unused, replacement);
      }, code);
      return { code: changed, map: null };
    },
  };
}
