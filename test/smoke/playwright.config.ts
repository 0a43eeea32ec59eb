import { defineConfig } from '@playwright/test';

export default defineConfig({
  globalSetup: '../browser/support/setup.ts',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
