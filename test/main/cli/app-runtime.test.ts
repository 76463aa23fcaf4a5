import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { downloadRuntime } from '../../../main/cli/app-runtime'
import { temporaryFolder } from '../../support/planner'

const DOWNLOADER = pathToFileURL(createRequire(import.meta.url).resolve('@electron/get')).href

/** A server that hangs up on every request, and turns down every tunnel as a proxy that wants a password does. */
async function rudeServer() {
  const asked: string[] = []
  const server = createServer((request) => {
    asked.push(request.method!)
    request.socket.end()
  }).on('connect', (request, socket) => {
    asked.push(request.method!)
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { asked, address: `127.0.0.1:${(server.address() as AddressInfo).port}` }
}

/** An installer that loads Electron's real downloader, fetches the address, and fails as the real one does. */
function installerOf(url: string) {
  const folder = temporaryFolder()
  const script = `import('${DOWNLOADER}').then(() => fetch('${url}'))
    .catch((error) => { console.error(error.stack); process.exit(1) })`
  writeFileSync(join(folder, 'install.js'), script)
  return folder
}

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/proxy/i.test(name)) vi.stubEnv(name, undefined)
  return () => vi.unstubAllEnvs()
})

test('a download that fails gives the cause beneath "fetch failed"', async () => {
  const { address } = await rudeServer()
  expect(await downloadRuntime(installerOf(`http://${address}/`))).toBe('other side closed')
})

test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])(
  'the download goes through the proxy in %s',
  async (name) => {
    const [origin, proxy] = [await rudeServer(), await rudeServer()]
    vi.stubEnv(name, `http://${proxy.address}`)
    expect(await downloadRuntime(installerOf(`https://${origin.address}/`))).toContain('407')
    expect(proxy.asked).toEqual(['CONNECT'])
  },
)
