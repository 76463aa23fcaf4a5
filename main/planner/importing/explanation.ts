import type { Understanding } from '../../../core/intake/meaning/understanding'
import type { History } from '../data/history'
import { explainOrders } from './explain-orders'
import { explainTable } from './explain-table'
import { guessDoubts } from './guess-doubts'
import type { ImportPlan } from './plan-import'

/** What the Import screen says before anything else. */
export type Explanation = Pick<Understanding, 'sentences' | 'samples' | 'doubts'>

/** Null while the file has no rows that this workspace can use. */
export function explanationOf(
  { reading, effect }: ImportPlan,
  { runTimes }: History,
  now: number,
): Explanation | null {
  const { content, understanding, rows } = reading
  if (!content || effect.on === 'nothing' || rows.good === 0) return null
  const { sentences, samples } =
    effect.on === 'queue'
      ? explainOrders(effect.orders, runTimes, now)
      : (understanding ?? explainTable(content))
  // Until the user says, a log's operations are steps on the clock and jobs off it, so neither answer is in force.
  const doubts = (understanding?.doubts ?? []).map((doubt) =>
    doubt.about === 'steps' && doubt.value === 'none' && !doubt.chosen && samples.length > 0
      ? { ...doubt, value: '' }
      : doubt,
  )
  return { sentences, samples, doubts: [...doubts, ...guessDoubts(reading)] }
}
