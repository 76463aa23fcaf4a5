import type { Context } from '../base/context'
import type { Exchange } from './exchange'
import type { Line } from './line'

/** The cuts lie within this many places of the first. */
const REACH = 60

/**
 * Makes the exchange one of two neighbouring stretches of `first.line`, of any length: the Or-3opt move. It cuts
 * the line three times, and the job before each cut is then followed by the job after the next cut, in a circle.
 * Three random changeovers are hardly ever all short, so the second and third cuts are each the best of a few draws.
 */
export function drawRotation(context: Context, { first, second }: Exchange, place: number): boolean {
  const { dice, parameters } = context
  const { line } = first
  const lowest = Math.max(0, place - REACH)
  const cuts = Math.min(line.length, place + REACH) + 1 - lowest
  if (cuts < 3) return false
  const draws = Math.min(parameters.rotationDraws, (cuts + 2) >> 2)
  const cutAt = (onward: number): number => place + onward - (place + onward < lowest + cuts ? 0 : cuts)

  let middle = 0
  for (let draw = 0, least = Infinity; draw < draws; draw++) {
    const onward = 1 + dice.below(cuts - 2)
    const added = addedByJoining(context, line, place, cutAt(onward))
    if (added >= least) continue
    least = added
    middle = onward
  }
  let last = 0
  const middleCut = cutAt(middle)
  for (let draw = 0, least = Infinity; draw < draws; draw++) {
    const cut = cutAt(middle + 1 + dice.below(cuts - 1 - middle))
    const added = addedByJoining(context, line, middleCut, cut) + addedByJoining(context, line, cut, place)
    if (added >= least) continue
    least = added
    last = cut
  }
  context.steps += draws
  first.from = Math.min(place, middleCut, last)
  second.to = Math.max(place, middleCut, last)
  first.to = second.from = place + middleCut + last - first.from - second.to
  return true
}

/** How much longer the changeover into the job after one cut gets, if it follows the job before another. */
function addedByJoining({ problem }: Context, line: Line, before: number, after: number): number {
  if (after === line.length) return 0
  const family = problem.family[line.jobs[after]]
  return problem.changeovers.minutes(line.machine, line.familyBefore(before), family) - line.changeover[after]
}
