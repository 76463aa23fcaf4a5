import type * as SheetJS from '@e965/xlsx'

/** Loaded on first use: it takes longer to load than most CSV files take to read. */
export function sheetjs(): typeof SheetJS {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)('@e965/xlsx')
}
