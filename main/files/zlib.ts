import type * as Zlib from 'node:zlib'

/** Loaded on first use, so that reading a plain CSV file does not wait for it. */
export function zlib(): typeof Zlib {
  return process.getBuiltinModule('node:zlib')
}
