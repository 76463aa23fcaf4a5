import type { CellObject } from '@e965/xlsx'
import { NOT_CALCULATED, type Cell } from '../../core/tables/sheet'

const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2a, '#N/A'],
])

const DAY_MS = 86_400_000
/** Serials below this are spans of time, whatever their format: no shop logs the year 1900. */
const FIRST_DATE = 3_000
const LAST_DATE = 2_958_465

type Style = (value: number) => Cell

/** Reads a cell by its stored value, and by its format only to learn what kind of value that is. */
export function cellReader(from1904: boolean): (cell: CellObject) => Cell {
  const styles = new Map<string, Style>()
  return ({ t: kind, v: value, z: format = '', f: formula }) => {
    if (kind === 'e') return ERRORS.get(Number(value)) ?? '#ERROR!'
    if (value === undefined || kind === 'z') return formula ? NOT_CALCULATED : ''
    if (value instanceof Date) return value.toISOString().slice(0, 19)
    if (typeof value !== 'number') return String(value).trim()
    if (Number.isNaN(value)) return '#NUM!'
    let style = styles.get(String(format))
    if (!style) styles.set(String(format), (style = styleOf(String(format), from1904)))
    return style(value)
  }
}

function styleOf(format: string, from1904: boolean): Style {
  // A format such as 000 is how 007 is kept in a number cell.
  if (/^00+$/.test(format))
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(format.length, '0') : value

  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '')
  if (!/[ymdhs]/i.test(codes)) return (value) => value
  const [showsTime, elapsed] = [/[hs]/i.test(codes), codes.includes('[')]
  return (value) => {
    if (Math.abs(value) > LAST_DATE) return value
    const ms = Math.round(Math.abs(value) * DAY_MS)
    if (elapsed || (showsTime && value < FIRST_DATE) || value < 0)
      return (value < 0 ? '-' : '') + clockText(ms)
    const days = Math.floor(ms / DAY_MS) - (from1904 ? 24_107 : 25_569)
    const date = new Date(days * DAY_MS).toISOString().slice(0, 10)
    return showsTime || ms % DAY_MS ? `${date} ${clockText(ms % DAY_MS)}` : date
  }
}

function clockText(ms: number): string {
  const hours = String(Math.floor(ms / 3_600_000)).padStart(2, '0')
  return hours + new Date(ms % 3_600_000).toISOString().slice(13, ms % 1000 ? 23 : 19)
}
