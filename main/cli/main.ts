#!/usr/bin/env node
import { Command } from 'commander'
import { InputError } from '../../core/problem/input-error'
import { description, version } from '../../package.json'
import { addApp } from './app'
import { addEngineCommands } from './engine-commands'
import { addInspectCommand } from './inspect'

const program = new Command('loadline')
  .description(`${description}.\nWith no command, it opens the app.`)
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  .showHelpAfterError('Add --help to see what can be given.')

addInspectCommand(program)
addEngineCommands(program)

// Last, because commands inherit the settings that the program has when they are added.
addApp(program)

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error
  console.error(error.message)
  process.exitCode = 1
})
