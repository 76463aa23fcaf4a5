import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'electron-vite'
import { resolve } from 'node:path'
import { PAGE_HEADERS } from './main/browser/page-files'

// Libraries in devDependencies are bundled: that spares each command and worker the loading of zod's many files.
const license = { fileName: 'third-party-licenses.md' }

// In development Vite puts styles inline, and waits for a lost server in a worker made from a blob.
const developmentPolicy = PAGE_HEADERS['content-security-policy'].replace(
  "style-src 'self'",
  "style-src 'self' 'unsafe-inline'; worker-src blob:",
)

export default defineConfig({
  main: {
    build: {
      // The same bundles run in Electron and in plain Node.
      target: 'node20',
      license,
      rolldownOptions: {
        input: {
          cli: 'main/cli/main.ts',
          desktop: 'main/desktop/main.ts',
          'plan-worker': 'main/cli/plan-worker.ts',
          worker: 'main/planner/tasks/worker.ts',
        },
        // One flat folder, so that any bundle finds the worker and the page from its own place.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload must be one CommonJS file.
    build: {
      rolldownOptions: {
        input: 'preload/bridge.ts',
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [svelte({ configFile: false })],
    server: { host: '127.0.0.1', cors: false, headers: { 'content-security-policy': developmentPolicy } },
    build: { minify: true, license, rolldownOptions: { input: resolve('renderer/index.html') } },
  },
})
