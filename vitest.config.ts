import { defineConfig } from 'vitest/config';
import { builtInClasses } from './tooling/built-in-classes.ts';

export default defineConfig({
  plugins: [builtInClasses()],
  test: {
    include: ['{core,src,cli,conformance,tooling,docs}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
  },
});
