import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium']
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']

/** The Chrome, Edge or Chromium for the browser flows, if there is one. LOADLINE_TEST_BROWSER overrides it. */
export function findBrowser(env = process.env) {
  if (env.LOADLINE_TEST_BROWSER) return [env.LOADLINE_TEST_BROWSER].find(existsSync)
  const under = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)))
  return [
    ...under((env.PATH ?? '').split(delimiter), ON_PATH),
    ...under(
      ['/Applications', env.HOME && join(env.HOME, 'Applications')],
      ON_MAC.map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...under([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS),
  ].find(existsSync)
}
