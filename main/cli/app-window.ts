import { spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { AppFlags } from './app-flags'
import { downloadRuntime } from './app-runtime'

/** Electron fails within this time if the system lacks something that it needs. */
const START_MS = 20_000

/** Why there can be no window. The cause is the first half of a sentence. */
interface Obstacle {
  cause: string
  remedy?: string
}

/** Runs the app in Electron until it quits. If that cannot be done, gives the reason instead. */
export async function runInWindow(
  packageFolder: string,
  flags: Partial<AppFlags> = {},
): Promise<Obstacle | undefined> {
  if (!hasDisplay()) return { cause: 'There is no display' }
  const electron = electronFolder(packageFolder)
  if (!electron) return { cause: 'Electron is not installed' }
  const failure = installedRuntime(electron) ? undefined : await downloadRuntime(electron)
  const runtime = installedRuntime(electron)
  if (!runtime)
    return {
      cause: `Electron's runtime could not be downloaded (${failure ?? 'its installer left none'})`,
      remedy:
        'Behind a proxy, set HTTPS_PROXY; if the proxy has a certificate of its own, NODE_EXTRA_CA_CERTS too.',
    }
  return run(runtime, [packageFolder, ...passedOn(flags)])
}

function passedOn({ workspace, watch, publish, port, autoAssign }: Partial<AppFlags>): string[] {
  const valued = Object.entries({ workspace: workspace && resolve(workspace), watch, publish, port })
  return [
    ...valued.flatMap(([name, value]) => (value ? `--${name}=${value}` : [])),
    ...(autoAssign ? ['--auto-assign'] : []),
  ]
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

function run(runtime: string, args: string[]): Promise<Obstacle | undefined> {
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

  return new Promise<Obstacle | undefined>((finish) => {
    child.on('error', (error) => finish({ cause: `Electron could not start (${error.message})` }))
    child.on('close', (status, signal) => {
      if (status === 0 || stopped) return finish(undefined)
      const detail = complaint.trim().split('\n').at(-1)?.trim() || (signal ?? `exit status ${status}`)
      if (performance.now() - started < START_MS)
        return finish(
          sandboxObstacle(complaint, runtime) ?? { cause: `Electron could not start (${detail})` },
        )
      console.error(
        `The window stopped (${detail}). Start Loadline again: it reopens the workspace, and says if anything is missing.`,
      )
      process.exitCode = 1
      finish(undefined)
    })
  }).finally(() => process.off('SIGINT', stop).off('SIGTERM', stop))
}

/** Chromium refuses to start without its sandbox, in words meant for its own developers. */
function sandboxObstacle(complaint: string, runtime: string): Obstacle | undefined {
  if (complaint.includes('Running as root without --no-sandbox'))
    return {
      cause: "Electron's sandbox does not run as root",
      remedy: 'For a window, start Loadline as an ordinary user.',
    }
  if (!/SUID sandbox helper|No usable sandbox/.test(complaint)) return undefined
  const helper = `'${join(dirname(runtime), 'chrome-sandbox').replaceAll("'", "'\\''")}'`
  return {
    cause: "This system forbids the user namespaces that Electron's sandbox needs, as Ubuntu does from 24.04",
    remedy: `For a window, set up the sandbox's helper once: sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  }
}
