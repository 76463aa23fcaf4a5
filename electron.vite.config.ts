import { defineConfig } from 'electron-vite'

export default defineConfig({
  main: { build: { rolldownOptions: { input: { cli: 'main/cli/main.ts' } } } },
})
