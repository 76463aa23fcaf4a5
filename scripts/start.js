import { flagsKeptByNpm } from './npm-flags.js'
import { setUp } from './set-up.js'

setUp()
const { flags, note } = flagsKeptByNpm(process.env)
if (note) console.error(note)
// After a command such as `train`, the app's flags would be refused.
if (process.argv.length === 2) process.argv.push(...flags)
// npm moves to the checkout; a relative --workspace means the folder that the user was in.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/cli.js')
