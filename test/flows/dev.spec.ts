import { expect as baseExpect, test } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const SOURCES = ['core', 'main', 'preload', 'renderer', 'resources', 'scripts']
const SETTINGS = ['package.json', 'tsconfig.base.json', 'electron.vite.config.ts']

// Each step here waits for a build.
const expect = baseExpect.configure({ timeout: 90_000 })
test.setTimeout(300_000)

test.skip(process.platform === 'win32', 'Windows has no signal that lets the script stop its child.')

test('in development the page takes a Svelte edit without a reload, and main restarts on an edit', async ({
  page,
}) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'loadline-')))
  for (const name of [...SOURCES, ...SETTINGS]) cpSync(name, join(root, name), { recursive: true })
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction')
  /** Each edit starts from the original file, and so takes back the one before it. */
  const edit = (path: string, from: string, to: string) => {
    const text = readFileSync(path, 'utf8')
    expect(text).toContain(from)
    writeFileSync(join(root, path), text.replace(from, to))
  }
  const dev = spawn(process.execPath, ['scripts/dev.js', '--browser', '--no-open'], {
    cwd: root,
    env: { ...process.env, LOADLINE_HOME: '' },
  })
  const closed = once(dev, 'close')
  let output = ''
  for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (text) => (output += text))
  const breaches: string[] = []
  page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && breaches.push(line.text()))

  try {
    await expect.poll(() => output).toMatch(/Loadline is at \S+\n/)
    const [url] = /http:\S+/.exec(output)!
    await page.goto(url)
    await expect(page.getByRole('button', { name: 'Try the sample shop' })).toBeVisible()
    await page.evaluate(() => (globalThis.neverReloaded = true))

    edit('renderer/welcome/Welcome.svelte', '</h1>', ' (edited)</h1>')
    await expect(page.getByRole('heading', { name: '(edited)' })).toBeVisible()

    // A build that fails must not end the watching.
    edit('main/planner/workspace/state.ts', 'export function', 'export export function')
    await expect.poll(() => output).toContain('state.ts')
    edit('main/planner/workspace/state.ts', '    notices,', "    notices: ['Main was edited.'],")
    await expect(page.getByText('Main was edited.')).toBeVisible()
    expect(await page.evaluate(() => globalThis.neverReloaded)).toBe(true)
    expect(breaches).toEqual([])

    const data = { id: '1', name: 'workspace.state' }
    const statusWith = async (headers) =>
      (await page.request.post(`${url}api/call`, { data, headers })).status()
    expect(await statusWith({})).toBe(200)
    expect(await statusWith({ origin: 'https://other.invalid' })).toBe(403)
    expect(await statusWith({ host: 'other.invalid', origin: 'http://other.invalid' })).toBe(403)
  } finally {
    dev.kill()
    await closed
    rmSync(root, { recursive: true, force: true })
  }
})
