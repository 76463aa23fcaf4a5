import { isMoney, isPlanned, mentions } from '../header/hints'
import { paceIn } from '../header/pace'
import { splitUnit, wordsOf } from '../header/wording'
import { sizeWith } from '../values/kinds'
import type { Mapping } from './mapping'

/** Machines that share jobs do not differ this much in speed. */
const UNLIKE_SCALE = 50
const OTHER_UNIT = /[([_ ](?:mm|cm|kg|g|kwh|kw|ml|bar|rpm|°?c|%|[mg]b)[)\]]?$|%/i

const isTime = (label: string): boolean =>
  mentions(splitUnit(label).rest, 'load', 3) && !mentions(label, 'load', 0)
const isMeasure = (label: string): boolean =>
  isPlanned(label) ||
  isMoney(label) ||
  mentions(label, 'quantity', 2) ||
  OTHER_UNIT.test(label) ||
  /temperatur|pressure|humid|weight|energ|yield|scrap/i.test(label) ||
  paceIn(label) !== undefined ||
  mentions(label, 'cavities', 0) ||
  mentions(label, 'length', 1)

/** Whether a header names a figure or a code that belongs to an order, which a machine's name would not. */
export function namesDetail(label: string): boolean {
  return isMeasure(label) || /^(?:code|id|no|nr|duration)$/.test(wordsOf(label).at(-1) ?? '')
}

/**
 * Whether columns of numbers measure different things about each job, such as its time, weight and cost.
 * The machines of a matrix all give the same thing.
 */
export function areMeasures(log: Mapping, columns: readonly number[]): boolean {
  const { table } = log
  if (columns.length === 0) return false
  const labels = columns.map((column) => table.header.labels[column])
  // "Mill time" and "Lathe time" are alike, and so are the costs of one job at several suppliers.
  const isMixed = [isTime, isMeasure].some((test) => labels.some(test) && !labels.every(test))
  const isFull = columns.every((column) => table.values(column).length === table.sample.length)
  const sizes = columns
    .map((column) =>
      table
        .values(column)
        .map((cell) => sizeWith(String(cell), 'point'))
        .filter((size) => size > 0),
    )
    .filter((values) => values.length > 1)
  // Every value of one column dwarfs every value of another, which one odd job would not bring about.
  const isUnlike =
    Math.max(...sizes.map((values) => Math.min(...values))) >
    UNLIKE_SCALE * Math.min(...sizes.map((values) => Math.max(...values)))
  // What has started, or has a status, has run already, and so has no machines left to choose from.
  const hasRun = log.by('start') === 'wording' || log.named.some((names) => names.has('status'))
  const named = labels.filter((label) => isTime(label) || isMeasure(label)).length
  const signs = [
    isMixed,
    isUnlike,
    isUnlike && isFull && columns.length > 2,
    hasRun,
    isFull && log.by('start') === 'wording',
    named >= (isFull ? 2 : 3),
  ]
  return signs.filter(Boolean).length >= 2
}
