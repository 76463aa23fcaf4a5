import { spawnSync } from 'node:child_process'
import { findBrowser } from './find-browser.js'

/** Finds a browser, or installs Debian's Chromium if that can be done without asking for a password. */
export function findOrInstallBrowser(env = process.env, isRoot = process.getuid?.() === 0) {
  const found = findBrowser(env)
  if (found || env.LOADLINE_TEST_BROWSER) return found

  const apt = (args, stdio) => {
    const [command, ...rest] = [...(isRoot ? [] : ['sudo', '-n']), 'apt-get', ...args]
    return (
      spawnSync(command, rest, { stdio, env: { ...env, DEBIAN_FRONTEND: 'noninteractive' } }).status === 0
    )
  }
  if (!apt(['--version'], 'ignore')) return undefined
  console.error("No Chrome, Edge or Chromium was found, so Debian's Chromium is being installed.")
  apt(['update', '-qq'], 'inherit')
  apt(['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], 'inherit')
  return findBrowser(env)
}
