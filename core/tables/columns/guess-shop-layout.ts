import type { Field, Layout } from '../choices'
import { paceIn } from '../header/pace'
import { unitInHeader } from '../header/wording'
import { LAYOUT_FIELDS } from '../layouts'
import { cellText, quote } from '../sheet'
import { isAmount, isDate, mostly } from '../values/kinds'
import { weekdayReader } from '../values/weekdays'
import { rateColumns } from './rate-columns'
import type { Tried, Verdict } from './verdict'

/** Tells shifts, changeovers, rates and resources from the tables of jobs that have similar headers. */
export function guessShopLayout(as: Tried): Verdict | undefined {
  const chosen = Object.keys(as('log').table.choices.columns ?? {}) as Field[]
  const allows = (layout: Layout): boolean => chosen.every((field) => LAYOUT_FIELDS[layout].includes(field))
  return (
    (allows('shifts') && ofShifts(as)) ||
    (allows('changeovers') && ofChangeovers(as)) ||
    (allows('rates') && ofRates(as)) ||
    (allows('resources') && ofResources(as)) ||
    undefined
  )
}

/** Beside any other field, such as a capacity, "resource" is a word for a machine. */
function ofResources(as: Tried): Verdict | undefined {
  if (as('log').named.filter((names) => names.size > 0).length !== 2) return undefined
  const resources = as('resources')
  return resources.rank('resource') === 0 && resources.rank('count') <= 1
    ? ['resources', 'It has a count for each resource.']
    : undefined
}

function ofShifts(as: Tried): Verdict | undefined {
  const log = as('log')
  if (log.has('type') || log.rank('job') < 3) return undefined
  const shifts = as('shifts')
  // Beside dates alone, a "count" is as likely the pieces that a work log's row made.
  const isHeadcount = log.column('quantity') === shifts.column('count') && shifts.rank('days') === 0
  if (log.has('quantity') && !isHeadcount) return undefined
  if (!shifts.has('days') || !shifts.has('from') || !shifts.has('to') || shifts.values('from').some(isDate))
    return undefined
  const days = shifts.values('days').map((cell) => cellText(cell))
  const words = days.filter((text) => !/\d/.test(text))
  const weekdays = weekdayReader(words)
  if (shifts.rank('days') === 0 || words.some(weekdays) || (!shifts.has('machine') && !log.has('load')))
    return ['shifts', 'It has days with a start and an end, and no jobs.']
  return undefined
}

function ofChangeovers(as: Tried): Verdict | undefined {
  const log = as('log')
  if (log.has('day') || log.has('quantity') || log.rank('job') < 3) return undefined
  const changeovers = as('changeovers')
  if (changeovers.by('from') === 'values')
    return ['changeovers', 'It has the same names down its side and across its top.']
  if (!changeovers.has('from') || !changeovers.has('to') || !changeovers.has('minutes')) return undefined
  const names = changeovers.named[changeovers.column('minutes') ?? -1]
  const isTime =
    changeovers.by('minutes') === 'choice' ||
    (changeovers.by('minutes') === 'wording' && !names.has('amount')) ||
    unitInHeader(changeovers.label('minutes')).unit !== undefined
  const isNetwork = as('requests').has('amount') || as('links').rank('capacity') < 2
  const isLog = log.has('type') && log.has('start')
  return isTime && !isNetwork && !isLog
    ? ['changeovers', 'It has a time from one family to another in each row.']
    : undefined
}

function ofRates(as: Tried): Verdict | undefined {
  const log = as('log')
  if (log.has('day') || log.has('start') || (log.has('quantity') && !paceIn(log.label('quantity'))))
    return undefined
  if (as('machines').rank('capacity') === 0 || as('machines').has('backlog')) return undefined
  const rates = as('rates')
  const { table } = rates
  const { labels, titles } = table.header
  if (rates.has('rate') && (rates.has('machine') || rates.has('cavities')) && log.rank('job') > 1) {
    const isWritten = mostly(
      rates.values('rate'),
      (cell) => !isAmount(cell) && paceIn(String(cell)) !== undefined,
    )
    const hasOtherTime = log.has('load') && log.column('load') !== rates.column('rate')
    const isRate =
      paceIn(rates.label('rate')) || rates.has('units') || rates.by('rate') === 'choice' || isWritten
    if (isRate && !hasOtherTime)
      return ['rates', `${quote(rates.label('rate'))} gives a rate for each type and machine.`]
  }
  const columns = rateColumns(rates)
  if (columns.length === 0) return undefined
  const states = (text: string): boolean => paceIn(text)?.unit !== undefined
  const stated = columns.every((c) => states(labels[c]))
    ? labels[columns[0]]
    : [labels[0], ...titles].find(states)
  if (stated || rates.has('units') || table.choices.rateUnit)
    return ['rates', `${stated ? quote(stated) : 'The unit'} says that its numbers are rates.`]
  return undefined
}
