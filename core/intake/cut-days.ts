import { dayOf, jobsOf } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { InputError } from '../problem/input-error'
import type { JobRecord } from '../problem/job'
import { linkedGroups } from '../tables/links'
import { jobsIn, type DayContent } from './day-content'

export const MOST_DAYS = 10_000

/**
 * Cuts the jobs of a file without days into runs of `size`, each labelled with the stem and a number. The steps
 * of an order, and the jobs that `after` ties together, go with the first of them, so a day may come out longer.
 */
export function cutIntoDays(content: DayContent, size: number, stem: string): Map<string, DayContent> {
  if (jobsIn(content) > size * MOST_DAYS)
    throw new InputError(`That would make more than ${MOST_DAYS} days.`, 'Put more in each day.')
  const cut = <Item extends JobRecord>(
    items: Item[],
    dayWith: (items: Item[], label: string) => DayContent,
  ): Map<string, DayContent> => {
    const dayOfOrder = new Map<string | number | undefined, number>()
    const groups = items.some(({ after }) => after !== undefined) ? linkedGroups(items) : undefined
    let [day, room, t] = [0, 0, 0]
    const runs = groupBy(items, (item) => {
      const order = groups ? groups[t++] : item.order
      const earlier = dayOfOrder.get(order)
      if (earlier === undefined && room <= 0) [day, room] = [day + 1, size]
      if (earlier === undefined && order !== undefined) dayOfOrder.set(order, day)
      room--
      return `${stem} ${earlier ?? day}`
    })
    return new Map(Array.from(runs, ([label, run]) => [label, dayWith(run, label)]))
  }
  switch (content.kind) {
    case 'log':
      return cut(content.rows, (rows) => ({ ...content, rows }))
    case 'requests':
      return cut(content.requests, (requests) => ({ ...content, requests }))
    case 'options':
      return cut([...jobsOf(content.day)], (jobs, label) => ({ ...content, day: dayOf(label, jobs) }))
  }
}
