import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { builtInClasses } from './tooling/built-in-classes.ts';
import { declarations } from './tooling/declarations.ts';
import { messageShapes } from './tooling/message-shapes.ts';
import { sandboxRuntime } from './tooling/sandbox-runtime.ts';

export default defineConfig({
  // Relative, so that the site works from any sub-path.
  base: './',
  plugins: [react(), builtInClasses(), declarations(), sandboxRuntime(), messageShapes()],
  worker: { plugins: () => [builtInClasses()] },
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    license: { fileName: 'THIRD-PARTY-NOTICES.md' },
    reportCompressedSize: false,
    // Monaco is one large chunk by nature. What loads before the first graph has a budget of its own, in e2e/.
    chunkSizeWarningLimit: 8000,
  },
});
