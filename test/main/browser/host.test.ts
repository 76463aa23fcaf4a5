import { mkdirSync, writeFileSync } from 'node:fs'
import { request, type IncomingHttpHeaders } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startBrowserHost } from '../../../main/browser/host'
import { readPageFiles } from '../../../main/browser/page-files'
import { LARGEST_UPLOAD } from '../../../main/planner/file-shelf'
import { LARGEST_REQUEST } from '../../../main/planner/service/planner'
import { temporaryFolder, testPlanner } from '../../support/planner'

const CREATE = JSON.stringify({ id: '1', name: 'workspace.create', input: { kind: 'shop', name: 'Made' } })

async function testHost() {
  const folder = temporaryFolder()
  mkdirSync(join(folder, 'page/assets'), { recursive: true })
  for (const file of ['page/index.html', 'page/assets/app.js', 'outside.js'])
    writeFileSync(join(folder, file), file)
  const app = await testPlanner()
  const host = await startBrowserHost(app.planner, readPageFiles(join(folder, 'page')), 0)
  onTestFinished(() => host.close())
  const { port, pathname: base } = new URL(host.url)

  /** Always to this host's own socket, with the path exactly as given. */
  const ask = (path: string, { method = 'GET', headers = {}, body = '' } = {}) =>
    new Promise<{ status?: number; headers: IncomingHttpHeaders; text: string }>((resolve, reject) => {
      request({ host: '127.0.0.1', port, path, method, headers, agent: false }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString()
        resolve({ status: response.statusCode, headers: response.headers, text })
      })
        .on('error', reject)
        .end(body)
    })
  const made = async () => (await app.call('workspace.state')).open?.name === 'Made'
  return { app, host, port, base, ask, made }
}

test('it listens on loopback, behind a token that differs each launch', async () => {
  const [first, second] = [await testHost(), await testHost()]
  expect(first.host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/)
  expect(first.base).not.toBe(second.base)
  expect((await first.ask(second.base)).status).toBe(403)
})

test('its own page gets the files, under a strict policy, and the API', async () => {
  const { ask, base, port, made } = await testHost()
  const { text, headers } = await ask(base)
  expect([text, (await ask(`${base}assets/app.js`)).text]).toEqual(['page/index.html', 'page/assets/app.js'])
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
  expect(headers['referrer-policy']).toBe('same-origin')
  const own = { host: `localhost:${port}`, origin: `http://localhost:${port}` }
  await ask(`${base}api/call`, { method: 'POST', headers: own, body: CREATE })
  expect(await made()).toBe(true)
})

test.each<[string, (base: string, port: string) => [string, Record<string, string>?]]>([
  ['no token', () => ['/api/call']],
  ['a wrong token', () => [`/${'0'.repeat(48)}/api/call`]],
  ['part of the token', (base) => [`${base.slice(0, -2)}/api/call`]],
  ['another Host', (base, port) => [`${base}api/call`, { host: `other.invalid:${port}` }]],
  ['another Origin', (base) => [`${base}api/call`, { origin: 'http://other.invalid' }]],
  ['the Origin of another port', (base) => [`${base}api/call`, { origin: 'http://127.0.0.1:1' }]],
  ['the Origin of a sandboxed page', (base) => [`${base}api/call`, { origin: 'null' }]],
])('a call with %s is refused and does nothing', async (_, make) => {
  const { ask, base, port, made } = await testHost()
  const [path, headers] = make(base, port)
  const refusal = await ask(path, { method: 'POST', headers, body: CREATE })
  expect([refusal.status, await made()]).toEqual([403, false])
  expect(JSON.stringify(refusal)).not.toContain(base)
})

test('nothing is served without the token, nor from outside the build', async () => {
  const { ask, base } = await testHost()
  for (const path of ['/', '//', '/assets/app.js', '/api/events']) expect((await ask(path)).status).toBe(403)
  for (const path of [
    '../outside.js',
    '%2e%2e/outside.js',
    '..\\outside.js',
    'assets/',
    '__proto__',
    'api/call',
  ])
    expect((await ask(base + path)).status).toBe(404)
  expect((await ask(base, { method: 'PUT' })).status).toBe(405)
})

test('a request over the limit is refused, whether or not it states its length', async () => {
  const { ask, base, made } = await testHost()
  const post = (address: string, headers: object, body = '') =>
    ask(base + address, { method: 'POST', headers: { connection: 'keep-alive', ...headers }, body })
  const streamed = await post(
    'api/call',
    { 'transfer-encoding': 'chunked' },
    CREATE.padEnd(LARGEST_REQUEST + 1),
  )
  expect([streamed.status, await made()]).toEqual([413, false])
  const stated = await post('api/upload?name=big.csv', { 'content-length': LARGEST_UPLOAD + 1 })
  expect([stated.status, stated.text]).toEqual([413, expect.stringContaining('big.csv: The file is larger')])
})

test('the address given to the browser leads to the page only once', async () => {
  const { ask, base, host } = await testHost()
  const ticket = new URL(host.launchUrl).pathname
  expect(await ask(ticket)).toMatchObject({ status: 303, headers: { location: base } })
  expect((await ask(ticket)).status).toBe(403)
})

test('every open page hears of a change', async () => {
  const { app, host } = await testHost()
  const pages = await Promise.all([1, 2].map(() => fetch(`${host.url}api/events`)))
  app.context.notify('today')
  for (const { body } of pages) {
    const { value } = await body!.getReader().read()
    expect(Buffer.from(value!).toString()).toBe('data: {"type":"change","topic":"today"}\n\n')
  }
})

test('a port that is taken gets a remedy', async () => {
  const { app, port } = await testHost()
  await expect(startBrowserHost(app.planner, new Map(), Number(port))).rejects.toThrow(/in use.*--port/)
})
