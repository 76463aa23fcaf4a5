import type { ClockObjective } from '../../core/problem/clock-objective'
import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
import { capitalised } from '../shared/format'

const HINTS: Record<ClockObjective, string> = {
  tardiness: 'As little lateness as can be, urgent orders first.',
  flow: 'Each order is ready soon after it came.',
  makespan: 'The last job ends as soon as it can (makespan).',
}

export function clockGoalName(objective: ClockObjective): string {
  return capitalised(CLOCK_OBJECTIVE_WORDS[objective].aim)
}

export const CLOCK_GOALS = (['tardiness', 'flow', 'makespan'] as const).map((id) => ({
  id,
  label: clockGoalName(id),
  hint: HINTS[id],
}))
