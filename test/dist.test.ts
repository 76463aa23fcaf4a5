import { execFile } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { launchApp } from './support/app-process'
import { importTrainAssign } from './support/main-job'
import { temporaryFolder } from './support/planner'

const BUILDER = createRequire(import.meta.url).resolve('electron-builder/cli.js')
// Electron's fuses are digits that follow this marker, a version and a count, in its executable.
const FUSE_MARKER = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08'
const FACTORY_FUSES = '10110001'

test(
  'electron-builder packs all that the app needs round a placeholder runtime, and sets the fuses',
  { timeout: 600_000 },
  async () => {
    const [runtime, output] = [temporaryFolder(), temporaryFolder()]
    mkdirSync(join(runtime, 'resources'))
    writeFileSync(join(runtime, 'electron'), FUSE_MARKER + FACTORY_FUSES)
    const settings = [`-c.electronDist=${runtime}`, `-c.directories.output=${output}`]
    await promisify(execFile)(process.execPath, [BUILDER, '--linux', 'dir', '--x64', ...settings])

    const built = join(output, 'linux-unpacked')
    const fuses = readFileSync(join(built, 'loadline'), 'latin1').slice(FUSE_MARKER.length)
    const [runAsNode, , nodeOptions, inspect, asarIntegrity, onlyAsar, , filePrivileges] = fuses
    expect([runAsNode, nodeOptions, inspect, filePrivileges]).toEqual(['0', '0', '0', '0'])
    expect([asarIntegrity, onlyAsar]).toEqual(['1', '1'])

    const unpacked = join(output, 'app')
    createRequire(BUILDER)('@electron/asar').extractAll(join(built, 'resources/app.asar'), unpacked)
    const app = await launchApp(join(output, 'home'), undefined, { cli: join(unpacked, 'out/main/cli.js') })
    try {
      expect(await importTrainAssign(app)).toMatchObject({ jobs: 4, model: 1 })
      expect((await app.call('log.export', { format: 'xlsx' })).name).toMatch(/\.xlsx$/)
    } finally {
      await app.stop()
    }
  },
)
