import { defineConfig } from '@playwright/test'
import { findBrowser } from './scripts/find-browser.js'

export default defineConfig({
  testDir: 'test/flows',
  testMatch: '*.spec.ts',
  // Each test has an app and a folder of its own, and spends much of its time waiting for them.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    locale: 'en-GB',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
})
