import type { Field, Layout } from '../choices'
import type { Table } from '../header/table'
import { RUN_ONLY, SETUP_IN_LOAD } from '../header/vocabulary'
import { FURTHER_DETAILS, LAYOUT_FIELDS, RULE_FIELDS } from '../layouts'
import { anyMoment } from '../values/kinds'
import { fold } from '../values/words'
import {
  hintedQuantities,
  takeHintedNames,
  takeHintedTimestamps,
  takeHintedWork,
  takeShift,
} from './by-hints'
import { takeByValues, takeTimestamps } from './by-values'
import { takeByWording } from './by-wording'
import { takeHintedMoment, takeNamedMoments, takeOrderColumns } from './clock-columns'
import { Mapping } from './mapping'
import { takeRateColumns } from './rate-columns'
import { takeRuleColumns } from './rule-columns'
import { takeChangeoverColumns, takeResourceColumns, takeShiftColumns } from './shop-columns'
import { reviseType, takeItemAsType, takeProduct, takeStatus } from './type-column'
import { takeWorkOrderColumns } from './work-orders'

/** Fields that a header alone does not settle. */
const CHECKED: readonly Field[] = [...FURTHER_DETAILS, 'status', 'product', 'shift']

const GUESSERS: Record<Layout, (mapping: Mapping) => void> = {
  matrix: takeJobColumns,
  options: takeJobColumns,
  log: takeJobColumns,
  orders: takeJobColumns,
  requests: takePlainColumns,
  machines: takePlainColumns,
  links: takePlainColumns,
  shifts: takeShiftColumns,
  changeovers: takeChangeoverColumns,
  rates: takeRateColumns,
  resources: takeResourceColumns,
}

/** Finds each field's column: by the user's choice, else by its header, else by its values. */
export function mapColumns(table: Table, layout: Layout): Mapping {
  const mapping = new Mapping(table, layout)
  takeRuleColumns(mapping)
  GUESSERS[layout](mapping)
  return mapping
}

function takePlainColumns(mapping: Mapping): void {
  for (const field of LAYOUT_FIELDS[mapping.layout])
    if (!RULE_FIELDS.some((rule) => rule === field)) takeByWording(mapping, field)
  takeByValues(mapping)
}

function takeJobColumns(mapping: Mapping): void {
  const isLog = mapping.layout === 'log'
  // Beside an end, a column headed "Time" is the start and not the time taken.
  if (mapping.named.some((names) => names.has('end'))) takeByWording(mapping, 'start')
  for (const field of LAYOUT_FIELDS[mapping.layout])
    if (!CHECKED.includes(field)) takeByWording(mapping, field)
  // Any other time taken may have the setup in it already.
  const isSetupClear = RUN_ONLY.test(fold(mapping.label('load'))) || mapping.label('setup') === SETUP_IN_LOAD
  if (mapping.by('setup') === 'wording' && !isSetupClear) mapping.drop('setup')
  reviseType(mapping)

  takeNamedMoments(mapping)
  takeHintedMoment(mapping, 'due')
  if (isLog) takeHintedTimestamps(mapping)
  // In a log that has no other start, "Created" and "Resolved" are the start and the end.
  if (isLog) takeTimestamps(mapping)
  takeHintedMoment(mapping, 'arrival')
  takeByValues(mapping)
  if (!mapping.has('start') && mapping.values('arrival').some((cell) => anyMoment(cell)?.date !== undefined))
    mapping.take('day', mapping.column('arrival'), 'values')

  if (isLog || mapping.layout === 'options') takeHintedWork(mapping)
  if (isLog) takeShift(mapping)
  if (isLog) takeItemAsType(mapping)
  if (isLog || mapping.layout === 'orders') takeHintedNames(mapping)
  if (mapping.layout === 'orders') mapping.take('quantity', hintedQuantities(mapping)[0], 'wording')
  takeOrderColumns(mapping)
  if (isLog) takeStatus(mapping)
  takeProduct(mapping)
  takeWorkOrderColumns(mapping)
}
