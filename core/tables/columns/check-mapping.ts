import type { Field, Layout } from '../choices'
import { LAYOUT_FIELDS, REQUIRED_FIELDS } from '../layouts'
import type { FieldMapping } from '../reading'
import { quoteAll } from '../sheet'
import { anyMoment } from '../values/kinds'
import { askFor, likelyColumns } from './ask-for'
import { checkDoubts } from './doubts'
import type { Mapping } from './mapping'
import { settleQuantity } from './quantity-column'
import { rateColumns } from './rate-columns'
import { familyColumns } from './shop-columns'

const MEANINGS: Partial<Record<Field, string>> = {
  type: 'the type of job, such as its product or operation',
  load: 'the time that a job takes',
  from: 'the node it comes from',
  to: 'the node it goes to',
  days: 'the days, such as Mon-Fri or a date',
  minutes: 'the time that it takes',
  resource: 'the name of the person, crew or tool',
  rate: 'the speed, or the time a piece',
}

const OWN_MEANINGS: Partial<Record<Layout, typeof MEANINGS>> = {
  shifts: { from: 'the time at which a shift starts', to: 'the time at which a shift ends' },
  changeovers: { from: 'the family before', to: 'the family after' },
}

function isRequired(mapping: Mapping, field: Field): boolean {
  if (mapping.layout === 'log' && field === 'type' && mapping.by('type') === 'choice') return false
  if (mapping.layout === 'log' && field === 'load') return !hasStartAndEnd(mapping) && !mapping.has('shift')
  // A list of holidays has no times.
  if (mapping.layout === 'shifts' && mapping.by('from') === 'choice' && !mapping.has('from'))
    return field === 'days'
  if (mapping.layout === 'changeovers' && mapping.has('from') && familyColumns(mapping).length > 1)
    return field === 'from'
  if (mapping.layout === 'rates' && rateColumns(mapping).length > 0) return false
  return REQUIRED_FIELDS[mapping.layout].includes(field)
}

function hasStartAndEnd(mapping: Mapping): boolean {
  const timed = (time: Field, day: Field): boolean =>
    mapping.has(time) || mapping.values(day).some((cell) => anyMoment(cell)?.time !== undefined)
  return timed('start', 'day') && timed('end', 'end-day')
}

export function describeMapping(mapping: Mapping): FieldMapping[] {
  return LAYOUT_FIELDS[mapping.layout].map((field) => ({
    field,
    header: mapping.table.header.headers[mapping.column(field) ?? -1] ?? null,
    required: isRequired(mapping, field),
    by: mapping.by(field),
  }))
}

/** Asks for whatever the layout needs and lacks. */
export function checkMapping(mapping: Mapping): void {
  mapping.checkChoices()
  checkDoubts(mapping)
  const missing = LAYOUT_FIELDS[mapping.layout].find(
    (field) => isRequired(mapping, field) && !mapping.has(field),
  )
  if (!missing) return settleQuantity(mapping)
  const others = likelyColumns(mapping, missing).map((column) => mapping.table.header.headers[column])
  const meaning = OWN_MEANINGS[mapping.layout]?.[missing] ?? MEANINGS[missing] ?? `the ${missing}`
  askFor(mapping, missing, {
    cause: `The ${mapping.layout} layout needs a column for ${meaning}, and none was recognised.`,
    remedy: others.length
      ? `Choose it, such as ${quoteAll(others)}, or add one headed "${missing}".`
      : `Add one headed "${missing}".`,
  })
}
