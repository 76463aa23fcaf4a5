import { defineConfig } from '@playwright/test'
import { findBrowser } from './scripts/find-browser.js'

export default defineConfig({
  testDir: 'test/flows',
  testMatch: '*.spec.ts',
  // A flow already keeps a browser, the app and its workers busy, which is enough for two cores.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    locale: 'en-GB',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
})
