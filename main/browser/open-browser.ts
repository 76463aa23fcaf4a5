import { spawn } from 'node:child_process'

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
}

/** Asks the system to show the address. If it cannot, the user still has the printed one. */
export function openBrowser(url: string): void {
  const [command, ...flags] = OPENERS[process.platform] ?? ['xdg-open']
  spawn(command, [...flags, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}
