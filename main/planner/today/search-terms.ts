import { amountsOf } from '../../../core/desk/day/choice'
import { describeEvent } from '../../../core/desk/day/describe'
import type { Choice, DayEvent } from '../../../core/desk/day/events'
import type { WithSteps } from '../../../core/desk/reports/steps'

/** What the log finds an event by. */
export interface SearchTerms {
  machines: string[]
  text: string
}

export function searchTermsOf(event: DayEvent, { state, setting }: WithSteps): SearchTerms {
  const fields: DayEvent & {
    job?: number
    choice?: Choice
    from?: Choice
    machine?: string
    reason?: string
  } = event
  const job = fields.job === undefined ? undefined : state.jobOf(fields.job)
  const machinesIn = (choice?: Choice): string[] =>
    job && choice !== undefined ? amountsOf(job, choice).map(({ machine }) => machine) : []
  const machines = fields.machine
    ? [fields.machine]
    : machinesIn(fields.choice).concat(machinesIn(fields.from))
  const described = describeEvent(event, (number) => state.jobOf(number), setting.words)
  return { machines, text: [described, job?.type, fields.reason].filter(Boolean).join('\n') }
}
