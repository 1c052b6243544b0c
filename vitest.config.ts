import { defineConfig } from 'vitest/config';
import { builtInClasses } from './tooling/built-in-classes.ts';
import { lessons } from './tooling/lessons.ts';
import { messageShapes } from './tooling/message-shapes.ts';
import { sandboxRuntime } from './tooling/sandbox-runtime.ts';
import { wasm } from './tooling/wasm.ts';

export default defineConfig({
  plugins: [builtInClasses(), sandboxRuntime(), messageShapes(), lessons(), wasm()],
  test: {
    include: ['{core,src,cli,conformance,diagnoses,tooling,docs}/**/*.test.{ts,tsx}'],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    server: { deps: { inline: [/\.wasm\?bytes$/] } },
  },
});
