import { defineConfig } from '@playwright/test'
import flows from '../../playwright.config'

export default defineConfig(flows, {
  testDir: '.',
  outputDir: '../../test-results',
  use: { viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5, colorScheme: 'light' },
})
