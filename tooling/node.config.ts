// Builds the command line into dist/cli and the library into dist/lib. Each holds all that it needs.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { EnvironmentOptions, Plugin, Rolldown, UserConfig } from 'vite';
import { builtInClasses } from './built-in-classes.ts';
import { declarationsOf } from './declarations.ts';
import { notices } from './notices/plugin.ts';
import { wasm } from './wasm.ts';

const FIRST_RUNS = [
  ['run', 'src/templates/workspaces/xml/java'],
  ['inspect', 'src/templates/workspaces/boot/java'],
];

function bundle(outDir: string, options: Rolldown.RolldownOptions, output: Rolldown.OutputOptions): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, conditions: options.platform === 'browser' ? ['module', 'browser'] : undefined },
    build: {
      outDir,
      emptyOutDir: true,
      emitAssets: true,
      copyPublicDir: false,
      target: 'es2022',
      rolldownOptions: {
        ...options,
        checks: { pluginTimings: false },
        output: { ...output, entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', comments: false },
      },
    },
  };
}

/**
 * Start-up grows with the bytes that are read, so the command is minified, and in ASCII, which V8 holds in half the room.
 * Node 20 can keep compiled code for scripts only, so it is CommonJS. See cli/launcher.ts.
 */
const commandAsScripts: Plugin = {
  name: 'beanscope:command-as-scripts',
  applyToEnvironment: ({ name }) => name === 'cli',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
  /** A first run of each command leaves the compiled code, so that the user's first is as quick as the rest. */
  writeBundle({ dir }) {
    for (const args of FIRST_RUNS) execFileSync(process.execPath, [join(dir!, 'beanscope.js'), ...args]);
  },
};

const libraryDeclarations: Plugin = {
  name: 'beanscope:library-declarations',
  applyToEnvironment: ({ name }) => name === 'lib',
  generateBundle() {
    for (const [fileName, source] of Object.entries(declarationsOf('index.ts')))
      this.emitFile({ type: 'asset', fileName, source });
  },
};

export function nodeBuild(dist: string): UserConfig {
  return {
    plugins: [builtInClasses(), wasm(), commandAsScripts, libraryDeclarations, notices().write()],
    logLevel: 'warn',
    environments: {
      cli: bundle(
        `${dist}/cli`,
        {
          input: { beanscope: 'cli/launcher.ts', main: 'cli/main.ts', grammar: 'cli/grammar-thread.ts' },
          platform: 'node',
        },
        {
          format: 'cjs',
          dynamicImportInCjs: false,
          charset: 'ascii',
          minify: { compress: false, mangle: { keepNames: true } },
        },
      ),
      // The library runs in browsers too, so it takes no package's build for Node, and not Node's `createRequire`.
      lib: bundle(`${dist}/lib`, { input: { index: 'core/index.ts' }, platform: 'browser' }, {}),
    },
    builder: {
      async buildApp(builder) {
        for (const name of ['cli', 'lib']) await builder.build(builder.environments[name]);
      },
    },
  };
}

export default nodeBuild('dist');
