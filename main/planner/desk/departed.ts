import { OLDEST_DAYS } from '../../../core/desk/commands/reporting'
import type { FindDeparted } from '../../../core/desk/desk'
import type { Departure } from '../../../core/events/standing'
import type { Sliced } from '../../../core/problem/sliced'
import type { Reader } from '../../store/store'
import type { Namer } from '../data/machines'
import { readNumberedJobs } from '../events/stored-events'

/** In a very large shop, the search goes back only as far as so many names, which take about 50 MB. */
const MOST_NAMES = 200_000

interface Entry {
  jobs: Departure['orders'][number]['jobs']
  stops: Departure['stops']
  at: number
}

/** Finds orders that left with the days before one. The closings are read when the first such order is asked for. */
export function departedFinder(reader: Reader, day: number, nameOf: Namer): FindDeparted {
  let index: Map<string | number, Entry> | undefined
  return function* (key) {
    const entry = (index ??= yield* readClosings(reader, day, nameOf)).get(key)
    if (!entry) return undefined
    const numbers = entry.jobs.map(({ number }) => number)
    return { ...entry, stored: yield* readNumberedJobs(reader, numbers, nameOf) }
  }
}

/** By each order's names and its jobs' numbers. The latest closing that has a name has its last word. */
function* readClosings(reader: Reader, day: number, nameOf: Namer): Sliced<Map<string | number, Entry>> {
  const index = new Map<string | number, Entry>()
  const openings = reader.all<{ opening: number }>(
    'SELECT opening FROM desk_days WHERE id <= ? AND opening IS NOT NULL ORDER BY id DESC',
    [day],
  )
  let latest: number | undefined
  for (const { opening } of openings) {
    // A closing step begins with the day's report, and its next event says what left.
    const row = reader.get<{ at: string; left: string | null }>(
      `SELECT at, json_extract(detail, '$.left') AS "left" FROM events WHERE id = ?`,
      [opening + 1],
    )
    if (!row?.left) continue
    const at = Date.parse(row.at) / 1000
    if ((latest ??= at) - at > OLDEST_DAYS * 86_400 || index.size > MOST_NAMES) break
    const left: Departure = JSON.parse(row.left)
    const stops = left.stops.map((stop) => ({ ...stop, machine: nameOf(stop.machine) }))
    for (const { names, jobs } of left.orders)
      for (const key of [...names, ...jobs.map(({ number }) => number)])
        if (!index.has(key)) index.set(key, { jobs, stops, at })
    yield
  }
  return index
}
