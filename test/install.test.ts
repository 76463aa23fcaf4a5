import { execFile } from 'node:child_process'
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { launchApp } from './support/app-process'
import { importTrainAssign, matrixCsv } from './support/main-job'
import { temporaryFolder } from './support/planner'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const NOT_SOURCE = /^(\.git|node_modules|out|out-dev|coverage|dist|test-results)$/

// As from a fresh terminal: without the settings that npm and vitest hand to their children.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|npm_config_local_prefix|GIT_.*)$/.test(name)),
)
const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout
const npm = (cwd: string, ...args: string[]) => {
  const script = process.env.npm_execpath
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error']
  return script ? run(cwd, process.execPath, script, ...args, ...flags) : run(cwd, 'npm', ...args, ...flags)
}

async function tarballOf(source: string) {
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction')
  const printed = await npm(source, 'pack')
  return join(source, printed.trim().split('\n').at(-1)!)
}

async function gitUrlOf(source: string) {
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@loadline.invalid',
    '-c',
    'commit.gpgsign=false',
  ]
  await run(source, 'git', 'init')
  await run(source, 'git', 'add', '.')
  await run(source, 'git', ...identity, 'commit', '--no-verify', '--quiet', '--message=Source')
  return `git+${pathToFileURL(source)}`
}

test.each([
  ['the tarball from npm pack', tarballOf],
  ['a git+file URL', gitUrlOf],
])(
  '%s installs into an empty folder and works there without the source',
  { timeout: 900_000 },
  async (_, specOf) => {
    const [source, folder] = [temporaryFolder(), temporaryFolder()]
    cpSync(ROOT, source, { recursive: true, filter: (path) => !NOT_SOURCE.test(relative(ROOT, path)) })
    await npm(folder, 'install', '--prefix', folder, await specOf(source))
    rmSync(source, { recursive: true })

    const loadline = (...args: string[]) =>
      npm(folder, 'exec', '--no', '--call', `loadline ${args.join(' ')}`)
    writeFileSync(join(folder, 'past.csv'), matrixCsv(['2026-01-05', '2026-01-06'], 30))
    await loadline('train', 'past.csv', '--out', 'model.json')
    await loadline('assign', 'past.csv', '--model', 'model.json', '--out', 'log.csv')
    expect(readFileSync(join(folder, 'log.csv'), 'utf8').trim().split('\n')).toHaveLength(61)

    const cli = join(folder, 'node_modules/loadline/out/main/cli.js')
    expect(createRequire(cli).resolve('electron/package.json')).toContain(folder)
    const app = await launchApp(join(folder, 'home'), undefined, { cli })
    onTestFinished(() => app.stop())
    expect(await (await fetch(app.url)).text()).toContain('<title>Loadline')
    expect(await importTrainAssign(app)).toMatchObject({ jobs: 4, model: 1 })
    expect((await app.call('log.export', { format: 'xlsx' })).name).toMatch(/\.xlsx$/)
    expect((await app.call('importing.template', { layout: 'log' })).name).toMatch(/log/)
    await app.call('samples.open', { kind: 'shop' })
    expect((await app.call('today.view')).queue.count).toBeGreaterThan(0)
  },
)
