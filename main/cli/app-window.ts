import { execFile, spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { promisify } from 'node:util'

const DOWNLOAD_MS = 600_000
const QUIET_DOWNLOAD_MS = 3_000
/** Electron fails within this time if the system lacks something that it needs. */
const START_MS = 20_000

/** Runs the app in Electron until it quits. If that cannot be done, gives the reason instead. */
export async function runInWindow(packageFolder: string, workspace?: string): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display'
  const electron = electronFolder(packageFolder)
  if (!electron) return 'Electron is not installed'
  const runtime = installedRuntime(electron) ?? (await downloadRuntime(electron))
  if (!runtime) return "Electron's runtime could not be downloaded"
  return run(runtime, [packageFolder, ...(workspace ? [`--workspace=${resolve(workspace)}`] : [])])
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

export function electronFolder(packageFolder: string): string | undefined {
  try {
    return dirname(createRequire(join(packageFolder, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

/** Looks without loading the package, which would start a download and print its stack traces. */
export function installedRuntime(electron: string): string | undefined {
  const pointer = join(electron, 'path.txt')
  if (!existsSync(pointer)) return undefined
  const runtime = join(electron, 'dist', readFileSync(pointer, 'utf8'))
  return existsSync(runtime) ? runtime : undefined
}

async function downloadRuntime(electron: string): Promise<string | undefined> {
  const note = "Downloading Electron's runtime, once. To do without it, stop and add --browser."
  const slow = setTimeout(() => console.error(note), QUIET_DOWNLOAD_MS)
  try {
    await promisify(execFile)(process.execPath, [join(electron, 'install.js')], { timeout: DOWNLOAD_MS })
    return installedRuntime(electron)
  } catch {
    return undefined
  } finally {
    clearTimeout(slow)
  }
}

function run(runtime: string, args: string[]): Promise<string | undefined> {
  // Some editors' terminals set this, and Electron would then run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(runtime, args, { env, stdio: ['ignore', 'inherit', 'pipe'] })
  const started = performance.now()
  let [complaint, stopped] = ['', false]
  child.stderr.on('data', (text) => (complaint = (complaint + text).slice(-2000)))
  const stop = (): void => {
    stopped = true
    child.kill()
  }
  process.on('SIGINT', stop).on('SIGTERM', stop)

  return new Promise<string | undefined>((finish) => {
    child.on('error', (error) => finish(`Electron could not start (${error.message})`))
    child.on('close', (status, signal) => {
      if (status === 0 || stopped) return finish(undefined)
      const detail = complaint.trim().split('\n').at(-1)?.trim() || (signal ?? `exit status ${status}`)
      if (performance.now() - started < START_MS) return finish(`Electron could not start (${detail})`)
      console.error(`The window stopped (${detail}). Your saved work is safe.`)
      process.exitCode = 1
      finish(undefined)
    })
  }).finally(() => process.off('SIGINT', stop).off('SIGTERM', stop))
}
