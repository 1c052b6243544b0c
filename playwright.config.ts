import { defineConfig } from '@playwright/test';

/** Set it to test a build that is already being served. */
const served = process.env.BEANSCOPE_URL;
const PORT = 4751;

export default defineConfig({
  testDir: 'e2e',
  outputDir: process.env.BEANSCOPE_RESULTS ?? 'test-results',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: served ?? `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
    screenshot: 'only-on-failure',
  },
  webServer: served ? undefined : { command: `node dist/cli/beanscope.js --port ${PORT} --no-open`, port: PORT },
});
