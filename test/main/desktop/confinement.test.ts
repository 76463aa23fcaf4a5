import { expect, test, vi } from 'vitest'
import { openDesktop } from '../../support/desktop'

const STATE = JSON.stringify({ id: '1', name: 'workspace.state' })
const ELSEWHERE = [
  'https://other.invalid/',
  'file:///notes.html',
  'loadline://app.invalid/',
  'loadline://other/',
]

test('the window is sandboxed and isolated, and the page gets the bridge alone', async () => {
  const { seen, window, exposed } = await openDesktop()
  expect(window.options.webPreferences).toEqual({
    preload: expect.stringMatching(/\.cjs$/),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
    spellcheck: false,
  })
  expect(seen.schemes).toEqual([{ scheme: 'loadline', privileges: { standard: true, secure: true } }])
  expect(Object.keys(exposed)).toEqual(['loadline'])
  expect(Object.keys(exposed.loadline)).toEqual(['call', 'upload', 'save', 'listen'])
})

test('the protocol serves the built page under its policy, and nothing else', async () => {
  const { seen } = await openDesktop()
  const load = async (url: string) => seen.protocols.get('loadline')!(new Request(url))
  const page = await load('loadline://app/')
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'")
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text())!
  expect((await load(new URL(script, 'loadline://app/').href)).headers.get('content-type')).toMatch(
    /javascript/,
  )
  for (const url of [
    'loadline://app/../main/desktop.js',
    'loadline://app/..%2fmain%2fcli.js',
    'loadline://other/',
  ])
    expect((await load(url)).status).toBe(404)
})

test('the page can reload, but not navigate, open a window or a webview, or download', async () => {
  const { window, electron } = await openDesktop()
  const prevents = (emitter, name: string, details = {}) => {
    const event = { ...details, preventDefault: vi.fn() }
    emitter.emit(name, event)
    return event.preventDefault.mock.calls.length > 0
  }
  const stops = (url: string) =>
    prevents(window.webContents, 'will-frame-navigate', { url, isMainFrame: true })
  expect([ELSEWHERE.every(stops), stops('loadline://app/')]).toEqual([true, false])
  expect(window.webContents.openHandler!({ url: 'loadline://app/' } as never)).toEqual({ action: 'deny' })
  expect(prevents(window.webContents, 'will-attach-webview')).toBe(true)
  expect(prevents(electron.session.defaultSession, 'will-download')).toBe(true)
})

test('permissions are denied, and no request leaves the app', async () => {
  const { seen } = await openDesktop()
  const any = {} as never
  const answer = vi.fn()
  seen.permissionRequest!(any, 'media', answer, any)
  expect(answer.mock.calls).toEqual([[false]])
  expect([seen.permissionCheck!(null, 'media', '', any), seen.devicePermission!(any)]).toEqual([false, false])
  for (const url of [...ELSEWHERE, 'loadline://app/assets/a.js']) {
    seen.beforeRequest!({ url } as never, answer)
    expect(answer).toHaveBeenLastCalledWith({ cancel: ELSEWHERE.includes(url) })
  }
  expect(seen.spellChecking).toBe(false)
})

test('a built app ignores the address of a development server', async () => {
  const server = 'http://development.invalid'
  vi.stubEnv('ELECTRON_RENDERER_URL', server)
  const { seen, window, invokeAs } = await openDesktop()
  expect(window.url).toBe('loadline://app/')
  const answer = vi.fn()
  for (const url of [`${server}/`, 'ws://development.invalid/', 'devtools://devtools/'])
    seen.beforeRequest!({ url } as never, answer)
  expect(answer.mock.calls.flat()).toEqual(Array(3).fill({ cancel: true }))
  const source = { senderFrame: { origin: server, parent: null } }
  await expect(invokeAs(source, 'loadline:call', STATE)).rejects.toThrow(/only its own page/)
})

test.each([
  ['another window', { sender: {} }],
  ['a frame that has gone', { senderFrame: null }],
  ['another origin', { senderFrame: { origin: 'https://other.invalid', parent: null } }],
  ['an inner frame', { senderFrame: { origin: 'loadline://app', parent: {} } }],
])('no channel answers %s', async (_, source) => {
  const { seen, invokeAs } = await openDesktop()
  expect(seen.channels.size).toBe(3)
  for (const channel of seen.channels.keys())
    await expect(invokeAs(source, channel, STATE)).rejects.toThrow(/only its own page/)
})

test.each([
  ['loadline:call', [{ name: 'workspace.state' }]],
  ['loadline:upload', ['jobs.csv', 'a path, not bytes']],
  ['loadline:upload', [7, new ArrayBuffer(1)]],
  ['loadline:save', [{ path: 'anywhere' }]],
  ['loadline:save', ['never offered']],
])('%s refuses %j', async (channel, values) => {
  const { invokeAs } = await openDesktop()
  expect(JSON.parse(await invokeAs({}, channel, ...values))).toMatchObject({
    ok: false,
    failure: { kind: 'input' },
  })
})
