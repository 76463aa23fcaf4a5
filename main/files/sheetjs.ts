import type * as SheetJS from '@e965/xlsx'
import { createRequire } from 'node:module'

/** Loaded on first use: it takes longer to load than most CSV files take to read. */
export function sheetjs(): typeof SheetJS {
  return createRequire(import.meta.url)('@e965/xlsx')
}
