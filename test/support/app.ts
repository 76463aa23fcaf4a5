import { test as base, expect, type Page } from '@playwright/test'
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchApp, type AppProcess } from './app-process'
import { followCalls } from './caught-up'
import { delayIfAsked } from './delays'

export { expect }

/** Every flow begins on this Wednesday morning, so that none meets a midnight, a weekend or a change of summer time. */
const START = Date.parse('2026-06-10T10:00Z')
const PRELOAD = new URL('app-preload.js', import.meta.url).href

export interface App extends Pick<AppProcess, 'url' | 'call' | 'upload'> {
  /** The Loadline folder, which holds the workspace and any that the test makes. */
  home: string
  workspace: string
  /** The time by the app's clock, which runs on from the same start in every flow. */
  now(): number
  /** Keeps every task in the background from ending, until the function that this gives is called. */
  holdTasks(): () => void
  /** Quits, or is killed, and starts again on the workspace last used; the page follows. */
  restart(options?: {
    signal?: NodeJS.Signals
    whileStopped?: () => void
    env?: NodeJS.ProcessEnv
  }): Promise<void>
}

/** Script errors and breaches of the content security policy fail the test. */
function collectFaults(page: Page): string[] {
  const faults: string[] = []
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message))
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text())
  })
  return faults
}

/** Gives each test the built app on a new workspace, with `page` already showing it. */
export const test = base.extend<{ app: App }>({
  app: [
    async ({ page, context, timezoneId }, use) => {
      await delayIfAsked(context)
      await followCalls(context)
      const home = realpathSync(mkdtempSync(join(tmpdir(), 'loadline-')))
      const workspace = join(home, 'My shop.loadline')
      const faults = collectFaults(page)
      const [shiftMs, holdFile] = [START - Date.now(), join(home, 'hold-tasks')]
      const launch = (path?: string, env?: NodeJS.ProcessEnv) =>
        launchApp(home, path, {
          nodeFlags: ['--import', PRELOAD],
          env: { TZ: timezoneId, LOADLINE_TEST_PRELOAD: JSON.stringify({ shiftMs, holdFile }), ...env },
        })
      let running = await launch(workspace)
      try {
        await page.goto(running.url)
        await use({
          home,
          workspace,
          get url() {
            return running.url
          },
          call: (name, input) => running.call(name, input),
          upload: (name, content) => running.upload(name, content),
          now: () => Date.now() + shiftMs,
          holdTasks() {
            writeFileSync(holdFile, '')
            return () => rmSync(holdFile)
          },
          async restart({ signal, whileStopped, env } = {}) {
            await page.goto('about:blank')
            await running.stop(signal)
            whileStopped?.()
            running = await launch(undefined, env)
            await page.goto(running.url)
          },
        })
        expect(faults).toEqual([])
      } finally {
        await running.stop()
        rmSync(home, { recursive: true, force: true })
      }
    },
    { auto: true },
  ],
})
