import { test as base, expect, type Page } from '@playwright/test'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchApp, type AppProcess } from './app-process'

export { expect }

export interface App extends Pick<AppProcess, 'url' | 'call' | 'upload'> {
  /** The Loadline folder, which holds the workspace and any that the test makes. */
  home: string
  workspace: string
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
    async ({ page }, use) => {
      const home = realpathSync(mkdtempSync(join(tmpdir(), 'loadline-')))
      const workspace = join(home, 'My shop.loadline')
      const faults = collectFaults(page)
      let running = await launchApp(home, workspace)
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
          async restart({ signal, whileStopped, env } = {}) {
            await page.goto('about:blank')
            await running.stop(signal)
            whileStopped?.()
            running = await launchApp(home, undefined, { env })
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
