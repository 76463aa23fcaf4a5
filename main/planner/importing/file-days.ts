import { groupByDay } from '../../../core/problem/work-log'
import { dayOf, jobAt } from '../../../core/problem/day'
import { InputError, type Fault } from '../../../core/problem/input-error'
import type { Link } from '../../../core/routing/link'
import { Network } from '../../../core/routing/network'
import type { Content, Reading, RequestRow } from '../../../core/tables/reading'
import type { DayContent } from '../data/batches/batch'
import { jobsIn } from '../data/batches/overlay'
import { workingDays } from '../data/working-days'
import { hasColumn } from './read-upload'

type PastContent = Extract<Content, { layout: 'matrix' | 'options' | 'log' | 'requests' }>

export const MOST_DAYS = 10_000

interface FileDays {
  /** By label, in the file's order. */
  days: Map<string, DayContent>
  /** Requests that the links cannot carry. */
  faults: Fault[]
}

/** A file's good rows, day by day. */
export function fileDays(reading: Reading, content: PastContent, links: Link[], dayStart: number): FileDays {
  const named = hasColumn(reading, 'job', 'request')
  const days: FileDays['days'] = new Map()
  if (content.layout === 'requests') {
    const { routable, faults } = checkRoutes(reading, content.requests, new Network(links))
    for (const [label, requests] of groupByDay(routable, ({ day }) => day))
      days.set(label, { kind: 'requests', requests, named })
    return { days, faults }
  }
  if (content.layout === 'log')
    for (const [label, rows] of workingDays(content.rows, dayStart)) days.set(label, { kind: 'log', rows })
  else for (const day of content.days) days.set(day.label, { kind: 'options', day, named })
  return { days, faults: [] }
}

/** Cuts the jobs of a file without days into runs of `size`, each labelled with the stem and a number. */
export function cutIntoDays(content: DayContent, size: number, stem: string): Map<string, DayContent> {
  if (jobsIn(content) > size * MOST_DAYS)
    throw new InputError(`That would make more than ${MOST_DAYS} days.`, 'Put more in each day.')
  const days = new Map<string, DayContent>()
  for (let first = 0; first < jobsIn(content); first += size) {
    const label = `${stem} ${days.size + 1}`
    const cut = <Item>(items: Item[]): Item[] => items.slice(first, first + size)
    if (content.kind === 'log') days.set(label, { ...content, rows: cut(content.rows) })
    else if (content.kind === 'requests') days.set(label, { ...content, requests: cut(content.requests) })
    else {
      const jobs = cut(content.day.ids).map((_, t) => jobAt(content.day, first + t))
      days.set(label, { ...content, day: dayOf(label, jobs) })
    }
  }
  return days
}

export function stemOf(file: string): string {
  return file.replace(/(\.[a-z]{2,4})+$/i, '') || 'Day'
}

function checkRoutes(
  { file, sheet }: Reading,
  requests: RequestRow[],
  network: Network,
): { routable: RequestRow[]; faults: Fault[] } {
  const faults: Fault[] = []
  const routable = requests.filter((request) => {
    try {
      return network.optionsFor(request).length > 0
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.push({ ...error.fault, place: { file, sheet, row: request.row } })
      return false
    }
  })
  return { routable, faults }
}

export function withFaults(reading: Reading, faults: Fault[]): Reading {
  const { good, bad, filtered } = reading.rows
  return {
    ...reading,
    rows: { good: good - faults.length, bad: bad + faults.length, filtered },
    faults: reading.faults.concat(faults).sort((a, b) => (a.place.row ?? 0) - (b.place.row ?? 0)),
  }
}

export function tooManyDays(reading: Reading, days: number): Reading {
  const { file, sheet, mapping } = reading
  const column = mapping.find(({ field }) => field === 'day')?.header ?? undefined
  const cause = `The file has ${days} different days, and at most ${MOST_DAYS} can be imported at once.`
  const fault = {
    place: { file, sheet, column },
    cause,
    remedy: 'Check that the right column gives the day.',
  }
  return { ...reading, faults: [fault], rows: { good: 0, bad: 0, filtered: 0 } }
}
