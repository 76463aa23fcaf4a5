import { InvalidArgumentError, type Command } from 'commander'
import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { AppFlags } from './app-flags'

/** With no command, the program opens the app. Its code loads only then, so other commands start fast. */
export function addApp(program: Command): void {
  program
    .option('--workspace <file>', 'the workspace to open, or to make (default: the last one used)')
    .option('--browser', 'serve the app to a browser on this computer, and print its address')
    .option(
      '--port <number>',
      'the port for the browser and the API (default: any free one, in a browser)',
      parsePort,
    )
    .option('--no-open', 'do not open the browser; only print the address')
    .option('--watch <folder>', 'read the orders and reports that are exported to this folder', parseFolder)
    .option('--auto-assign', 'assign the queue after each file of orders in the watched folder')
    .option('--publish <folder>', 'keep plan.csv and a page of work lists in this folder', parseFolder)
    .addHelpText('after', '\nWith LOADLINE_API_TOKEN set, programs that send that token can use /api/v1.')
    .allowExcessArguments()
    .action(async (flags: AppFlags) => {
      if (program.args.length) program.error(`error: unknown command '${program.args[0]}'`)
      if (!flags.browser) {
        const { runInWindow } = await import('./app-window')
        const obstacle = await runInWindow(join(import.meta.dirname, '../..'), flags)
        if (!obstacle) return
        console.error(`${obstacle.cause}, so Loadline runs in the browser instead.`)
        if (obstacle.remedy) console.error(obstacle.remedy)
      }
      const { serveInBrowser } = await import('./app-browser')
      await serveInBrowser(flags)
    })
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Give a whole number from 0 to 65535.')
  return Number(text)
}

function parseFolder(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Name a folder.')
  if (existsSync(text) && statSync(text).isFile())
    throw new InvalidArgumentError('That is a file. Name its folder.')
  return resolve(text)
}
