import { createServer as developInElectron } from 'electron-vite'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { runnerImport } from 'vite'
import { developInBrowser } from './dev/browser.js'

// Development has a build and workspaces of its own, so that unfinished code never opens real ones.
const OUT = resolve('out-dev')
process.env.LOADLINE_HOME ||= join(OUT, 'home')

const { values: flags } = parseArgs({
  options: { browser: { type: 'boolean' }, 'no-open': { type: 'boolean' } },
})

async function obstacleToWindow() {
  const { module } = await runnerImport('./main/cli/app-window.ts')
  const electron = module.electronFolder(resolve('.'))
  if (!module.hasDisplay()) return 'There is no display'
  if (electron && module.installedRuntime(electron)) return undefined
  return "Electron's runtime is not installed (`npx install-electron` fetches it)"
}

const obstacle = await obstacleToWindow()
const settings = { build: { outDir: OUT, watch: {}, sourcemap: true }, cacheDir: join(OUT, 'cache') }

if (flags.browser || obstacle) {
  if (!flags.browser) console.error(`${obstacle}, so Loadline runs in the browser instead.`)
  await developInBrowser(settings, { open: !flags['no-open'] })
} else {
  process.env.ELECTRON_ENTRY = join(OUT, 'main/desktop.js')
  await developInElectron(settings, {})
}
