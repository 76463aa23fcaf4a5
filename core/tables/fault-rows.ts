import type { Fault } from '../problem/input-error'

/** The problems of a file as a table with its header, for saving. */
export function faultRows(faults: readonly Fault[]): (string | number | undefined)[][] {
  return [
    ['file', 'sheet', 'row', 'column', 'problem', 'remedy'],
    ...faults.map(({ place, cause, remedy }) => [
      place.file,
      place.sheet,
      place.row,
      place.column,
      cause,
      remedy,
    ]),
  ]
}
