import { DayBuilder, type Day } from '../problem/day'
import type { Job } from '../problem/job'
import { mapped, type Sliced } from '../problem/sliced'

/** A day of the jobs that these items stand for. */
export function* packedDay<Item>(
  label: string,
  items: Iterable<Item>,
  jobOf: (item: Item) => Job,
): Sliced<Day> {
  const builder = new DayBuilder(label)
  yield* mapped(items, (item) => builder.add(jobOf(item)))
  return builder.finish()
}
