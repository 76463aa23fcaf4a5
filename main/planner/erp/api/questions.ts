import { z } from 'zod'
import { orderId } from '../../../../core/desk/floor/orders'
import { atOnce } from '../../../../core/problem/sliced'
import { countEntries, findEntries } from '../../log/entries'
import {
  forecastAnswer,
  hundredths,
  logSchema,
  planSchema,
  recommendationSchema,
  stepAnswer,
} from './answers'
import { jobsOf, requirePromisable, warningsOf } from './given-orders'
import { operation } from './operation'
import { logRangeSchema, questionSchema } from './requests'
import { optionalTimeText, timeText } from './times'

/** Names an order that is only asked about, in the sentences of the answer. */
const ASKED = 'The order asked about'

export const questionOperations = {
  recommend: operation({
    method: 'POST',
    path: '/recommendation',
    summary: 'Where a new order would run and, on the clock, when it would be ready. It changes nothing.',
    input: questionSchema,
    answer: recommendationSchema,
    async run({ context, link, input }) {
      const desk = await link.read()
      if (input.promise) requirePromisable(desk, input)
      const jobs = jobsOf(context, desk, ASKED, input)
      const { ready, late, steps, forecast, ...quote } = await link.quote(jobs, input.promise)
      const warnings = warningsOf(context, desk, ASKED, input)
      if (!desk.clock) warnings.push('A ready time needs the clock. Switch it on, on the Data screen.')
      return {
        ...quote,
        machine: steps[0].machine,
        ready: optionalTimeText(ready, desk.zone),
        late: hundredths(late),
        ...forecastAnswer(forecast, desk.zone),
        steps: steps.map(({ start, end, minutes, ...step }) => ({
          ...step,
          minutes: hundredths(minutes),
          start: optionalTimeText(start, desk.zone),
          end: optionalTimeText(end, desk.zone),
        })),
        warnings,
      }
    },
  }),

  getPlan: operation({
    method: 'GET',
    path: '/plan',
    summary: "Each machine's jobs, in the order in which they run.",
    input: z.strictObject({}),
    answer: planSchema,
    async run({ link }) {
      const desk = await link.read()
      const machines = desk.lines().map(({ machine, isDown, isReporting, jobs }) => ({
        machine,
        down: isDown,
        reporting: isReporting ? (true as const) : undefined,
        jobs: jobs.map((step) => {
          const { job, late } = step
          const face = { order: orderId(job), type: job.type, quantity: job.quantity }
          return { ...stepAnswer(step, desk.zone), ...face, late: hundredths(late) }
        }),
      }))
      const { zone, silence: held } = desk
      const silence = held && {
        from: timeText(held.from, zone),
        to: timeText(held.to, zone),
        machine: held.machine,
      }
      return { clock: desk.clock, now: timeText(desk.now, zone), machines, silence }
    },
  }),

  getLog: operation({
    method: 'GET',
    path: '/log',
    summary: 'What has happened, oldest first.',
    input: logRangeSchema,
    answer: logSchema,
    async run({ context, input: { after, limit } }) {
      const filter = { search: '', after }
      // The log is kept newest first, so the oldest entries are its last.
      const offset = Math.max(0, countEntries(context, filter) - limit)
      const events = atOnce(findEntries(context, filter, { limit, offset })).reverse()
      return { events, next: events.at(-1)?.id ?? after }
    },
  }),
}
