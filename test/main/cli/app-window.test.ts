import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { runInWindow } from '../../../main/cli/app-window'
import { temporaryFolder } from '../../support/planner'

/** A package whose Electron "downloads" the given shell script as its runtime, or fails to. */
function packageWithElectron(runtime: string | null) {
  const folder = temporaryFolder()
  const electron = join(folder, 'node_modules/electron')
  mkdirSync(join(electron, 'dist'), { recursive: true })
  writeFileSync(join(electron, 'package.json'), '{}')
  const install = `const { writeFileSync } = require('node:fs')
    writeFileSync(__dirname + '/dist/run', ${JSON.stringify(`#!/bin/sh\n${runtime}`)}, { mode: 0o755 })
    writeFileSync(__dirname + '/path.txt', 'run')`
  writeFileSync(join(electron, 'install.js'), runtime === null ? 'throw new Error("offline")' : install)
  return folder
}

beforeEach(() => void vi.stubEnv('DISPLAY', 'pretend'))
afterEach(() => void vi.unstubAllEnvs())

describe.skipIf(process.platform === 'win32')('runInWindow', () => {
  test('fetches the runtime and starts it on the package and the workspace', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1')
    const folder = packageWithElectron('echo "$2 [$ELECTRON_RUN_AS_NODE]" > "$1/given"')
    expect(await runInWindow(folder, { workspace: 'a b.loadline' })).toBeUndefined()
    expect(readFileSync(join(folder, 'given'), 'utf8')).toBe(`--workspace=${resolve('a b.loadline')} []\n`)
  })

  test.each([
    [null, "Electron's runtime could not be downloaded (offline)"],
    [
      'echo noise >&2; echo "libnss3.so is missing" >&2; exit 127',
      'Electron could not start (libnss3.so is missing)',
    ],
  ])('gives one line when there can be no window: %s', async (runtime, obstacle) => {
    expect(await runInWindow(packageWithElectron(runtime))).toMatchObject({ cause: obstacle })
  })

  test('names the cause and the remedy where the system allows no sandbox', async () => {
    const complaint =
      '[1:0908/150845.9:FATAL:setuid_sandbox_host.cc:166] The SUID sandbox helper binary was found, but is not configured correctly.'
    const folder = packageWithElectron(`echo "${complaint}" >&2; exit 133`)
    expect(await runInWindow(folder)).toEqual({
      cause: expect.stringContaining('forbids the user namespaces'),
      remedy: expect.stringContaining(`chmod 4755 '${folder}/node_modules/electron/dist/chrome-sandbox'`),
    })
  })

  test.runIf(process.platform === 'linux')('does not try without a display', async () => {
    vi.stubEnv('DISPLAY', '').stubEnv('WAYLAND_DISPLAY', '')
    expect(await runInWindow(packageWithElectron('exit 0'))).toEqual({ cause: 'There is no display' })
  })
})
