import { execSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { flagsKeptByNpm } from '../../scripts/npm-flags.js'
import { temporaryFolder } from '../support/planner'

/** The environment that the real npm gives a start script. */
function environmentOf(command: string) {
  const cwd = temporaryFolder()
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ scripts: { start: 'node start.js' } }))
  writeFileSync(join(cwd, 'start.js'), 'console.log(JSON.stringify(process.env))')
  return JSON.parse(execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }))
}

test('--browser works when the shell has dropped the dashes before it, and nothing is said when it has not', () => {
  expect(flagsKeptByNpm(environmentOf('npm start --silent --browser'))).toEqual({
    flags: ['--browser'],
    note: expect.stringContaining("npm start '--'"),
  })
  expect(flagsKeptByNpm(environmentOf('npm start --silent -- --browser'))).toEqual({ flags: [] })
})
