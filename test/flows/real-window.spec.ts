import { _electron, expect, test } from '@playwright/test'
import { fileURLToPath } from 'node:url'
import { electronFolder, hasDisplay, installedRuntime } from '../../main/cli/app-window'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const runtime = installedRuntime(electronFolder(ROOT)!)

// Where a window is expected, a skip would hide that it is missing.
if (!process.env.LOADLINE_TEST_WINDOW) {
  test.skip(!runtime, "Electron's runtime is not installed; `npx install-electron` fetches it.")
  test.skip(!hasDisplay(), 'There is no display.')
}

test('the real Electron window shows the app, confined, and trains the sample on a worker', async () => {
  const home = test.info().outputPath('home')
  const electron = await _electron.launch({
    executablePath: runtime,
    args: [ROOT, `--user-data-dir=${home}-data`],
    env: { ...process.env, LOADLINE_HOME: home },
  })
  try {
    const window = await electron.firstWindow()
    await window.getByRole('button', { name: 'Try the sample shop' }).click()
    const model = () =>
      window.evaluate(async () => {
        const reply = await globalThis.loadline.call(JSON.stringify({ id: '1', name: 'training.overview' }))
        return JSON.parse(reply).value?.active?.id
      })
    await expect.poll(model).toBe(1)
    expect(window.url()).toBe('loadline://app/')
    expect(await window.evaluate(() => [typeof require, typeof process, open('loadline://app/')])).toEqual([
      'undefined',
      'undefined',
      null,
    ])
  } finally {
    await electron.close()
  }
})
