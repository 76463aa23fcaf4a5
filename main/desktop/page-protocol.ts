import { protocol } from 'electron'
import { PAGE_HEADERS, type PageFiles } from '../browser/page-files'
import { DEV_SERVER } from './dev-server'

const SCHEME = 'loadline'
export const PAGE_ORIGIN = DEV_SERVER ?? `${SCHEME}://app`
export const PAGE_URL = `${PAGE_ORIGIN}/`

/** Must run before Electron is ready. A standard, secure scheme gives the page an origin of its own. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function servePage(page: PageFiles): void {
  protocol.handle(SCHEME, ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? page.get(new URL(url).pathname.slice(1)) : undefined
    if (!file) return new Response(null, { status: 404, headers: PAGE_HEADERS })
    return new Response(file.bytes, { headers: { ...PAGE_HEADERS, 'content-type': file.type } })
  })
}
