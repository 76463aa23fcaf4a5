import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

/** Sent with everything, by both hosts. The page may load its own files and talk to its own host. */
export const PAGE_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  // Under no-referrer, some browsers would also withhold the Origin that the host checks.
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
}

export type PageFiles = ReadonlyMap<string, { type: string; bytes: Buffer<ArrayBuffer> }>

/** The built page by address, read once: no request is ever turned into a path on the disk. */
export function readPageFiles(folder = join(import.meta.dirname, '../renderer')): PageFiles {
  const files = new Map<string, { type: string; bytes: Buffer<ArrayBuffer> }>()
  const read = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const [address, type] = [prefix + entry.name, TYPES[extname(entry.name)]]
      if (entry.isDirectory()) read(`${address}/`)
      else if (entry.isFile() && type)
        files.set(address === 'index.html' ? '' : address, {
          type,
          bytes: readFileSync(join(folder, address)),
        })
    }
  }
  read('')
  return files
}
