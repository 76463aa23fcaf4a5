import { spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { BUILT_CLI, launchApp } from '../../support/app-process'
import { temporaryFolder } from '../../support/planner'

function place() {
  const [home, folder] = [temporaryFolder(), temporaryFolder()]
  const workspace = join(folder, 'shop.loadline')
  const launch = async (path = workspace) => {
    const app = await launchApp(home, path)
    onTestFinished(() => app.stop('SIGKILL'))
    return app
  }
  return { folder, workspace, launch }
}

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
  '%s leaves the workspace as one file',
  async (signal) => {
    const { folder, launch } = place()
    const app = await launch()
    await app.call('data.addMachine', { name: 'Mill' })
    await app.stop(signal)
    expect(readdirSync(folder)).toEqual(['shop.loadline'])
    expect(await (await launch()).call('data.machines')).toMatchObject([{ name: 'Mill' }])
  },
)

test('a second process is refused in one line, until the first is gone, however it went', async () => {
  const { launch } = place()
  const first = await launch()
  await expect(launch()).rejects.toThrow(/^Exit status 1: .*already open in Loadline on this computer.*\n$/)
  await first.stop('SIGKILL')
  expect((await (await launch()).call('workspace.state')).open.name).toBe('shop')
})

test('a file that is no workspace, and a folder that is not there, are refused in one line', async () => {
  const { folder, workspace, launch } = place()
  writeFileSync(workspace, 'day,job\n')
  await expect(launch()).rejects.toThrow(/^Exit status 1: .*not a Loadline workspace.*\n$/)
  await expect(launch(join(folder, 'no/shop.loadline'))).rejects.toThrow(
    /^Exit status 1: .*is not there.*\n$/,
  )
  expect([readdirSync(folder), readFileSync(workspace, 'utf8')]).toEqual([['shop.loadline'], 'day,job\n'])
})

test('a damaged workspace that has backups still gets a page, from which to restore one', async () => {
  const { workspace, launch } = place()
  await (await launch()).stop()
  writeFileSync(workspace, '')
  const { failed } = await (await launch()).call('workspace.state')
  expect([failed.message, failed.backups.length]).toEqual([expect.stringContaining('is empty'), 1])
})

test.each([
  [['trian'], /unknown command 'trian'/],
  [['--port', 'http'], /0 to 65535/],
  [['inspect', 'missing.csv'], /missing\.csv/],
])('loadline %j ends with status 1 and no stack trace', (args, message) => {
  const { status, stderr } = spawnSync(process.execPath, [BUILT_CLI, ...args], { encoding: 'utf8' })
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.skipIf(process.platform === 'win32')(
  'stopping in a folder turned read-only says where the work is',
  async () => {
    const { folder, workspace, launch } = place()
    // Root may write anywhere, so the app gives that up once it has loaded, at a signal.
    const [home, dropRoot] = [temporaryFolder(), join(temporaryFolder(), 'drop-root.cjs')]
    writeFileSync(
      dropRoot,
      `process.on('SIGUSR2', () => { if (process.getuid() === 0) process.seteuid(65534); console.error('ready') })`,
    )
    const app = await launchApp(home, workspace, { env: { NODE_OPTIONS: `--require "${dropRoot}"` } })
    await app.call('data.addMachine', { name: 'Mill' })
    chmodSync(folder, 0o555)
    process.kill(app.pid, 'SIGUSR2')
    await expect.poll(app.errors).toContain('ready')
    await app.stop()
    chmodSync(folder, 0o755)
    expect(app.errors()).toMatch(/read-only.*safe in the journal/)
    expect(app.errors()).not.toMatch(/^\s+at /m)
    expect(await (await launch()).call('data.machines')).toMatchObject([{ name: 'Mill' }])
  },
)
