import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'electron-vite'

// Libraries in devDependencies are bundled: that spares each command and worker the loading of zod's many files.
const license = { fileName: 'third-party-licenses.md' }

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
    build: { minify: true, license, rolldownOptions: { input: 'renderer/index.html' } },
  },
})
