import type { InputFile } from '../../files/read-file'
import type { NamedBytes } from '../context'

/** Cells that need more than this are parsed again at each choice, rather than held in the app's own process. */
export const MOST_KEPT_BYTES = 256 * 2 ** 20

/** Holds one workbook, since the Import screen shows one file, and lets it go with its upload. */
let kept = new WeakMap<NamedBytes, Uint8Array>()

export function keepWorkbook(upload: NamedBytes, cells: Uint8Array): void {
  kept = new WeakMap(cells.length <= MOST_KEPT_BYTES ? [[upload, cells]] : [])
}

/** The upload, with its cells if it is the workbook that was previewed last. */
export function withKeptWorkbook(upload: NamedBytes): InputFile {
  return { ...upload, cells: kept.get(upload) }
}
