import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

const DOWNLOAD_MS = 600_000
const QUIET_DOWNLOAD_MS = 3_000

/** Electron's installer prints only "fetch failed". Loaded before it, this adds the reason that lies beneath. */
const TELL_CAUSE = `
  const plain = globalThis.fetch
  globalThis.fetch = (...given) => plain(...given).catch((error) => {
    let root = error
    while (root.cause instanceof Error) root = root.cause
    throw new Error(root.message || root.code, { cause: error })
  })`

/** Runs Electron's own installer, and gives the reason if that fails. */
export async function downloadRuntime(electron: string): Promise<string | undefined> {
  const note = "Downloading Electron's runtime, once. To do without it, stop and add --browser."
  const slow = setTimeout(() => console.error(note), QUIET_DOWNLOAD_MS)
  const args = [
    '--import',
    `data:text/javascript,${encodeURIComponent(TELL_CAUSE)}`,
    join(electron, 'install.js'),
  ]
  try {
    await promisify(execFile)(process.execPath, args, { timeout: DOWNLOAD_MS, env: withProxy(process.env) })
    return undefined
  } catch (error) {
    const { killed, stderr = '', message } = error as Error & { killed?: boolean; stderr?: string }
    if (killed) return `it took more than ${DOWNLOAD_MS / 60_000} minutes`
    return /^\w*Error\b[^:\n]*: (.+)/m.exec(stderr)?.[1].trim() ?? message.split('\n')[0]
  } finally {
    clearTimeout(slow)
  }
}

/** The installer uses a proxy only when told to, and knows nothing of the one in npm's settings. */
function withProxy(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  if (env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY)
    return { ...env, ELECTRON_GET_USE_PROXY: 'true' }
  const proxy = env.npm_config_https_proxy || env.npm_config_proxy
  if (!proxy) return env
  const exceptions = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy
  return {
    ...env,
    ELECTRON_GET_USE_PROXY: 'true',
    http_proxy: proxy,
    https_proxy: proxy,
    no_proxy: exceptions,
  }
}
