import { resolveConfig } from 'electron-vite'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { build, createServer, mergeConfig } from 'vite'
import { Backend } from './backend.js'

/** Vite serves the page with hot reload, and passes its calls on to the app, which restarts on a change. */
export async function developInBrowser(settings, { open }) {
  const { outDir } = settings.build
  const { config } = await resolveConfig({ ...settings, logLevel: 'warn' }, 'serve')
  // The host reads the built page as it starts, and there is none here.
  mkdirSync(join(outDir, 'renderer'), { recursive: true })
  const backend = new Backend(join(outDir, 'main/cli.js'))

  const watcher = await build(config.main)
  await new Promise((started) =>
    watcher.on('event', async ({ code }) => {
      if (code !== 'BUNDLE_END') return
      const address = await backend.restart()
      console.log(address ? 'Built and started main.' : 'Main stopped. It starts again at the next change.')
      if (address) started()
    }),
  )

  const api = {
    name: 'loadline-api',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) =>
        request.url.startsWith('/api/') ? backend.forward(request, response) : next(),
      )
    },
  }
  const server = await createServer(mergeConfig(config.renderer, { plugins: [api], server: { open } }))
  await server.listen()
  console.log(`Loadline is at ${server.resolvedUrls.local[0]}`)

  const stop = async () => {
    await Promise.all([backend.stop(), watcher.close(), server.close()])
    process.exit()
  }
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop)
}
