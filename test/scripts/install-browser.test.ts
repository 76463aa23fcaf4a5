import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { findOrInstallBrowser } from '../../scripts/install-browser.js'
import { temporaryFolder } from '../support/planner'

const APT = 'echo "$*" >> "$PATH/log"; [ "$1" != install ] || : > "$PATH/chromium"'

/** A PATH that holds only the given shell scripts. */
function computerWith(programs: Record<string, string>) {
  const PATH = temporaryFolder()
  for (const [name, script] of Object.entries(programs))
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}`, { mode: 0o755 })
  const log = join(PATH, 'log')
  return {
    env: { PATH },
    at: (name) => join(PATH, name),
    aptLog: () => existsSync(log) && readFileSync(log, 'utf8'),
  }
}

describe.runIf(process.platform === 'linux')('the browser for the flows', () => {
  test('one that is there is used, and nothing is installed', () => {
    const { env, at, aptLog } = computerWith({ 'microsoft-edge': '', 'apt-get': APT })
    expect([findOrInstallBrowser(env, true), aptLog()]).toEqual([at('microsoft-edge'), false])
  })

  test.each([
    ['root', true, {}],
    ['a user whose sudo asks for no password', false, { sudo: 'shift; "$@"' }],
  ])("%s gets Debian's", (_, isRoot, more) => {
    const { env, at, aptLog } = computerWith({ 'apt-get': APT, ...more })
    expect(findOrInstallBrowser(env, isRoot)).toBe(at('chromium'))
    expect(aptLog()).toMatch(/update.*\ninstall -y .*chromium/)
  })

  test.each([
    ['sudo wants a password', false, { 'apt-get': APT, sudo: 'exit 1' }, {}],
    ['there is no apt', true, {}, {}],
    [
      'the one that was named is missing',
      true,
      { 'apt-get': APT, chromium: '' },
      { LOADLINE_TEST_BROWSER: 'gone' },
    ],
  ])('there is none when %s', (_, isRoot, programs, more) => {
    const { env, aptLog } = computerWith(programs)
    expect([findOrInstallBrowser({ ...env, ...more }, isRoot), aptLog()]).toEqual([undefined, false])
  })
})
