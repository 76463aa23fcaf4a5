import { isAbout, isMachineKind, isMoney, isPlanned, mentions, momentHinted } from '../header/hints'
import { paceIn } from '../header/pace'
import { meantWords, unitInHeader } from '../header/wording'
import type { Cell } from '../sheet'
import { anyMoment, isAmount, isDate, isNumber, mostly } from '../values/kinds'
import { fold } from '../values/words'
import { only } from './by-values'
import { seriesOf } from './machine-columns'
import type { Mapping } from './mapping'
import { PRODUCT_RANK } from './type-column'
import { isDateAndTime, isMoment, isText } from './value-signs'

// Columns whose headers have one telling word, such as "Hora_ini" or "itemQuantity", and values to match.

/** Times that a log records beside that of the work. */
const OTHER_TIME =
  /wait|idle|down|stop|queue|hold|break|pause|set ?up|lead|resp|late|delay|remain|left|over|cpu|limit|wart|still|rust|espera|para[dr]|prepar|attente|arret|changed/
const NOT_MADE =
  /scrap|rej|defect|waste|\bng\b|bad|remain|open|stock|ausschuss|rest|refug|perda|merma|rebut|scart/
const ONLY_MADE = /^(?:good|ok|made|produced|boas?|buen[ao]s?|bonnes?|buoni|gut(?:teile)?|produ[cz]id[ao]s?)$/
const MADE = /good|ok\b|produc|complet|gut|boa|buen|bonne|buon/

/** Under "Drill", these say whether a job needs drilling. */
const isYesOrNo = (cell: Cell): boolean =>
  /^(?:y|yes|no?|ja?|nein|s[ií]m?|n[aã]o|oui|non|true|false)$/i.test(String(cell))

function having(mapping: Mapping, fits: (label: string) => boolean, test: (cell: Cell) => boolean): number[] {
  const { table } = mapping
  return mapping
    .unknown()
    .filter((column) => fits(table.header.labels[column]) && mostly(table.values(column), test))
}

/** A log's start and end, whose dates and times of day may have a column each. */
export function takeHintedTimestamps(mapping: Mapping): void {
  // Beside a day and a time taken they are not needed, but an end shows whether that time can be true.
  if (mapping.has('day') && mapping.has('load')) {
    const [arrival, end] = (['arrival', 'end'] as const).map(
      (field) =>
        having(mapping, (label) => momentHinted(label) === field && !isPlanned(label), isDateAndTime)[0],
    )
    if (arrival !== undefined || mapping.has('start')) mapping.take('end', end, 'wording')
    return
  }
  for (const [field, day] of [
    ['start', 'day'],
    ['end', 'end-day'],
  ] as const) {
    if (field === 'end' && !mapping.has('start') && !mapping.has('day')) return
    for (const column of having(
      mapping,
      (label) => momentHinted(label) === field && !isPlanned(label),
      isMoment,
    )) {
      const isTimed = mapping.table.values(column).some((cell) => anyMoment(cell)?.time)
      mapping.take(isTimed ? field : day, column, 'wording')
    }
  }
}

/** Whether a header speaks of the time that work took. */
function hintsAtTimeTaken(label: string): boolean {
  const isTime = mentions(label, 'load', 3) || unitInHeader(label).unit !== undefined
  return isTime && !isPlanned(label) && !isMoney(label) && !OTHER_TIME.test(fold(label)) && !paceIn(label)
}

/** Takes a machine and a time only together, since either word alone may be part of a machine's name in a matrix. */
export function takeHintedWork(mapping: Mapping): void {
  const { table } = mapping
  if (mapping.unknown().some(seriesOf(table.header.labels)) && !mapping.has('machine')) return
  const isTimed =
    mapping.has('load') || (mapping.has('start') && (mapping.has('end') || mapping.has('end-day')))
  const machine =
    mapping.column('machine') ??
    only(having(mapping, (label) => isAbout(label, 'machine', 1), isText)) ??
    only(having(mapping, isMachineKind, (cell) => isText(cell) && !isYesOrNo(cell)))
  // Over numbers, "Line" is as likely one machine of a matrix.
  const isNamed =
    !mapping.has('machine') || mapping.rank('machine') === 0 || mostly(mapping.values('machine'), isText)
  const load = isTimed || !isNamed ? undefined : only(having(mapping, hintsAtTimeTaken, isAmount))
  if (machine === undefined || (!isTimed && load === undefined)) return
  mapping.take('machine', machine, 'wording')
  mapping.take('load', load, 'wording')
}

/** A log without any time may be a report of what each machine made in each shift. */
export function takeShift(mapping: Mapping): void {
  if ((['load', 'start', 'end'] as const).some((field) => mapping.has(field)) || !mapping.has('day')) return
  const { table } = mapping
  const isShift = (column: number): boolean =>
    isAbout(table.header.labels[column], 'shift', 0) && new Set(table.values(column)).size <= 5
  if (mapping.has('quantity') || hintedQuantities(mapping).length > 0)
    mapping.take('shift', mapping.free().find(isShift), 'wording')
}

/** A table that has no job names, or that says when its rows ran, cannot do without a type. */
export function takeHintedNames(mapping: Mapping): void {
  const isLog = mapping.layout === 'log'
  if (isLog && mapping.has('job') && !mapping.has('start') && !mapping.has('shift')) return
  const isName = (cell: Cell): boolean => !isDate(cell) && !/^\d*[.,]\d+$/.test(String(cell))
  const isProduct = (label: string): boolean =>
    isAbout(label, 'type', PRODUCT_RANK) &&
    !(mentions(label, 'quantity', 2) || ONLY_MADE.test(fold(label))) &&
    !mentions(label, 'machine', 1)
  const types = having(mapping, isProduct, isLog && mapping.has('machine') ? isName : isText)
  mapping.take('type', types[0], 'wording')
  if (mapping.has('shift') || !isLog)
    mapping.take(
      'job',
      only(having(mapping, (label) => isAbout(label, 'job', 1) && meantWords(label).length < 3, isText)),
      'wording',
    )
}

/** Columns of numbers that a word calls quantities, with good pieces first and scrap left out. */
export function hintedQuantities(mapping: Mapping): number[] {
  const { labels } = mapping.table.header
  const isCount = (label: string): boolean =>
    mentions(label, 'quantity', 2) &&
    !NOT_MADE.test(fold(label)) &&
    !paceIn(label) &&
    !isMoney(label) &&
    !mentions(label, 'load', 3)
  const promise = (column: number): number =>
    2 * Number(MADE.test(fold(labels[column]))) +
    Number(mentions(labels[column], 'type', PRODUCT_RANK)) -
    4 * Number(isPlanned(labels[column]))
  const isFilled = (column: number): boolean =>
    mapping.table.values(column).length * 2 >= mapping.table.sample.length
  return having(mapping, isCount, isNumber)
    .filter(isFilled)
    .sort((a, b) => promise(b) - promise(a))
}
