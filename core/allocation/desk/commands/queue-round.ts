import { readyJobs } from '../advice/availability'
import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { Command } from './decide'

/** A long queue goes in rounds, between which the app can answer and the operator can stop. */
export const JOBS_A_ROUND = 200

interface Round {
  /** Each is to be committed before the next is decided, so a round can also be cut between any two. */
  commands: Command[]
  /** The step that the round continues, so that all rounds are undone together. */
  step: number | undefined
  /** How many jobs that can go somewhere wait for a later round. */
  left: number
  /** How many can go nowhere. */
  blocked: number
}

/** The next round of assigning the whole queue. `step` is that of the round before. */
export function nextRound(desk: Desk, { revision, step }: { revision: number; step?: number }): Round {
  if (revision !== desk.revision) throw outOfDate()
  const ready = [...readyJobs(desk)]
  const commands = ready.slice(0, JOBS_A_ROUND).map(([job]): Command => ({ kind: 'assign', job }))
  return {
    commands,
    step: desk.timeline.continuing(step),
    left: ready.length - commands.length,
    blocked: desk.state.queue.size - ready.length,
  }
}
