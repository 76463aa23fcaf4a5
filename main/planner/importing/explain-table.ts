import { outline } from '../../../core/intake/meaning/outline'
import type { Understanding } from '../../../core/intake/meaning/understanding'
import { groupBy } from '../../../core/problem/group-by'
import type { ChangeoverRow, ShiftRow } from '../../../core/problem/shop'
import type { Content, RateRow } from '../../../core/tables/reading'
import { formatCount, formatList, formatMinutes, formatNumber } from '../../../core/words/format'

/** What a table about the shop holds. Lists of machines, links and requests show it well enough themselves. */
export function explainTable(content: Content): Pick<Understanding, 'sentences' | 'samples'> {
  switch (content.layout) {
    case 'rates':
      return { sentences: rateSentences(content.rates), samples: routesOf(content.rates) }
    case 'shifts':
      return { sentences: shiftSentences(content.shifts), samples: [] }
    case 'changeovers':
      return { sentences: changeoverSentences(content.changeovers), samples: [] }
    default:
      return { sentences: [], samples: [] }
  }
}

const distinct = (names: (string | undefined)[]): number => new Set(names.flatMap((name) => name ?? [])).size

/** A speed that was taken for a time shows at once when both are spelled out. */
function rateSentences(rates: readonly RateRow[]): string[] {
  const machines = new Set(rates.map(({ machine }) => machine))
  const example = rates.find(({ minutesEach }) => minutesEach > 0)
  const list = [...machines].find((name) =>
    name.split(/[/,;|]/).some((part) => part !== name && machines.has(part.trim())),
  )
  return [
    `It holds the rates of ${formatCount(distinct(rates.map(({ type }) => type)), 'type')} on ${formatCount(machines.size, 'machine')}.`,
    example &&
      `For example, "${example.machine}" makes ${formatNumber(60 / example.minutesEach)} of "${example.type}" an hour, which is ${formatMinutes(example.minutesEach)} each.`,
    list &&
      `"${list}" looks like a list, but is read as the name of one machine. Give each machine a row of its own.`,
  ].filter((sentence) => sentence !== undefined)
}

function routesOf(rates: readonly RateRow[]): Understanding['samples'] {
  const steps = Array.from(groupBy(rates, ({ type, step }) => `${type}\t${step}`).values(), (own) => {
    const [{ type, step }] = own
    return { id: '', type, order: type, step, machine: own.map(({ machine }) => machine).join(' or ') }
  })
  return outline(steps, 0).samples
}

function shiftSentences(shifts: readonly ShiftRow[]): string[] {
  const weekly = shifts.filter(({ days, hours }) => hours && typeof days !== 'string')
  const dates = (open: boolean): number =>
    distinct(
      shifts.map(({ days, hours }) =>
        typeof days === 'string' && Boolean(hours) === open ? days : undefined,
      ),
    )
  const parts = [
    weekly.length > 0 && formatCount(weekly.length, 'weekly shift'),
    dates(true) > 0 &&
      formatCount(dates(true), 'date with hours of its own', 'dates with hours of their own'),
    dates(false) > 0 && formatCount(dates(false), 'closed date'),
  ].filter((part) => part !== false)
  const named = distinct(shifts.map(({ machine }) => machine))
  return [
    `It holds ${formatList(parts) || 'only closed days'}.`,
    named
      ? `${formatCount(named, 'machine has', 'machines have')} hours apart from the others.`
      : 'This goes for every machine that has no shifts of its own.',
  ]
}

function changeoverSentences(rows: readonly ChangeoverRow[]): string[] {
  const families = distinct(rows.flatMap(({ from, to }) => [from, to]))
  const times = rows.map(({ minutes }) => minutes).sort((a, b) => a - b)
  const range = [...new Set([times[0], times[times.length - 1]].map(formatMinutes))].join(' to ')
  return [
    `It holds ${formatCount(rows.length, 'changeover')} of ${range}${families ? `, for ${formatCount(families, 'family', 'families')}` : ''}.`,
  ]
}
