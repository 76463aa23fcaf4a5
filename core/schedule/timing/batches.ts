import type { WorkingTime } from '../../calendar/working-time'
import { ROUNDING, type Handover } from '../model/problem'

const batchCount = ({ batch }: Handover): number => Math.ceil(1 / batch - ROUNDING)

/** When a batch, counted from 0, is made and has had its wait. */
export function batchReadyAt({ stretches, lead, run, batch, wait }: Handover, index: number): number {
  let left = lead + run * Math.min(1, (index + 1) * batch)
  for (let at = 0; at < stretches.length; at += 2) {
    const length = stretches[at + 1] - stretches[at]
    if (left <= length + ROUNDING) return stretches[at] + Math.min(left, length) + wait
    left -= length
  }
  return Infinity
}

/**
 * The earliest start from which a job works through without ever wanting a batch that has not come. It spends `lead`
 * minutes before its first piece and `run` on all of them, within these hours.
 */
export function startForBatches(handover: Handover, hours: WorkingTime, lead: number, run: number): number {
  const last = batchCount(handover) - 1
  const allReady = batchReadyAt(handover, last)
  if (run <= 0 || allReady === Infinity || hours.nextOpen(allReady) === Infinity) return allReady
  const latestOf = (index: number): number =>
    hours.workBy(batchReadyAt(handover, index)) - lead - run * index * handover.batch
  /** Between two batches with no break on either machine, one of the two asks for the latest start. */
  const latestAmong = (low: number, high: number): number => {
    const [from, to] = [batchReadyAt(handover, low), batchReadyAt(handover, high)]
    const open = hours.workBy(to) - hours.workBy(from)
    const isSteady =
      to - from <= (high - low) * handover.batch * handover.run + ROUNDING &&
      (open === 0 || open >= to - from - ROUNDING)
    if (isSteady || high - low < 2) return Math.max(latestOf(low), latestOf(high))
    const middle = (low + high) >> 1
    return Math.max(latestAmong(low, middle), latestAmong(middle, high))
  }
  // The last batch may be smaller than the others.
  const work = Math.max(latestAmong(0, Math.max(0, last - 1)), latestOf(last))
  return Math.max(batchReadyAt(handover, 0), work > 0 ? hours.timeAt(work) : 0)
}
