// Runs on a fresh clone, so it uses nothing but Node.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const SOURCES = [
  'core',
  'main',
  'preload',
  'renderer',
  'resources',
  'electron.vite.config.ts',
  'package-lock.json',
]

export function fail(message) {
  console.error(message)
  process.exit(1)
}

/** Runs npm in the checkout, and ends this process if it fails. */
export function npm(args, stdio = 'inherit') {
  const { npm_execpath: script } = process.env
  if (!script) fail('Run this through npm: npm start, or npm test.')
  const { status, stdout } = spawnSync(process.execPath, [script, ...args], { cwd: ROOT, stdio })
  if (status !== 0) fail(`${stdout ?? ''}"npm ${args.join(' ')}" failed.`)
}

/** Installs and builds, each only if it is out of date. */
export function setUp() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)))
    fail(`Loadline needs Node 20.19 or later (or 22.12 or later), and this is ${process.version}.`)
  if (!isInstalled()) {
    console.error('Installing the libraries, once.')
    npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
  }
  // The page is built last, so a build that failed half way counts as out of date.
  if (lastChange('out/renderer/index.html') <= Math.max(...SOURCES.map(lastChange))) {
    console.error('Building.')
    npm(['run', '--silent', 'build'], ['ignore', 'pipe', 'inherit'])
  }
}

function isInstalled() {
  const read = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'))
  try {
    // npm writes this record last, so an install that was interrupted has none.
    const installed = read('node_modules/.package-lock.json').packages
    return Object.entries(read('package-lock.json').packages).every(
      ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
    )
  } catch {
    return false
  }
}

function lastChange(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false })
  const inside = stats?.isDirectory() ? readdirSync(join(ROOT, path)) : []
  return Math.max(stats?.mtimeMs ?? 0, ...inside.map((name) => lastChange(join(path, name))))
}
