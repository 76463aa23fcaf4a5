import { amountsOf } from '../../../core/events/choice'
import { describeEvent } from '../../../core/events/describe'
import type { Choice, DayEvent } from '../../../core/events/events'
import type { WithSteps } from '../../../core/events/steps'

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
