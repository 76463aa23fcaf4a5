import { setUp } from './set-up.js'

setUp()
// npm moves to the checkout; a relative --workspace means the folder that the user was in.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/cli.js')
