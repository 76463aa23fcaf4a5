import { dayOf, jobsOf } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { InputError } from '../problem/input-error'
import { jobsIn, type DayContent } from './day-content'

export const MOST_DAYS = 10_000

/**
 * Cuts the jobs of a file without days into runs of `size`, each labelled with the stem and a number. The steps
 * of an order go with its first, so a day may come out longer.
 */
export function cutIntoDays(content: DayContent, size: number, stem: string): Map<string, DayContent> {
  if (jobsIn(content) > size * MOST_DAYS)
    throw new InputError(`That would make more than ${MOST_DAYS} days.`, 'Put more in each day.')
  const cut = <Item extends { id: string; order?: string }>(
    items: Iterable<Item>,
    dayWith: (items: Item[], label: string) => DayContent,
  ): Map<string, DayContent> => {
    const dayOfOrder = new Map<string | undefined, number>()
    let [day, room] = [0, 0]
    const runs = groupBy(items, ({ order }) => {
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
      return cut(jobsOf(content.day), (jobs, label) => ({ ...content, day: dayOf(label, jobs) }))
  }
}
