import { z } from 'zod'
import {
  advise,
  proposalOf,
  queuedJob,
  readyJobs,
  type JobProposal,
} from '../../../core/allocation/desk/advice'
import { JOBS_A_ROUND, nextRound } from '../../../core/allocation/desk/commands'
import { choiceLabel } from '../../../core/events/choice'
import { enteredId } from '../../../core/events/job-ids'
import type { Job } from '../../../core/problem/job'
import type { Context } from '../context'
import { jobOfOrder, jobOfRequest, orderWarnings } from '../data/new-jobs'
import {
  amountSchema,
  amountsSchema,
  nameSchema,
  numberSchema,
  optionalText,
  optionsOf,
  reasonSchema,
} from '../events/inputs'
import { notifyingOnce } from '../events/notifying-once'
import { nowOf } from '../events/working-day'
import { requestIdSchema } from '../once'
import { partOf, pause, WRITE_MS } from '../slices'
import { useCase } from '../use-case'
import { actOnDay, type AllocationAction } from './action'
import { readyDay, type OpenDay } from './open-day'

const id = optionalText(200)

/** The ways in which a job reaches the desk. */
const entrySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('queued'), job: numberSchema }),
  z.object({ kind: z.literal('order'), id, type: nameSchema, quantity: amountSchema.optional() }),
  z.object({
    kind: z.literal('amounts'),
    id,
    type: optionalText(200),
    amounts: amountsSchema,
  }),
  z.object({ kind: z.literal('request'), id, from: nameSchema, to: nameSchema, amount: amountSchema }),
])

type ParsedEntry = z.output<typeof entrySchema>

function jobOfEntry(context: Context, { desk, machines }: OpenDay, entry: ParsedEntry): Job {
  if (entry.kind === 'queued') return queuedJob(desk, entry.job)
  const { words } = desk.setting
  const id = enteredId(desk, entry.id)
  if (entry.kind === 'order') return jobOfOrder(context, { id, type: entry.type, quantity: entry.quantity })
  if (entry.kind === 'request') return jobOfRequest(context, { ...entry, id })

  return { id, type: entry.type, options: optionsOf(entry.amounts, machines, words) }
}

/** What to show, with the entry to send back to 'today.assign'. */
function propose(
  context: Context,
  open: OpenDay,
  entry: ParsedEntry,
): JobProposal & { entry: ParsedEntry; warnings: string[] } {
  const job = jobOfEntry(context, open, entry)
  const warnings = entry.kind === 'order' ? orderWarnings(context, { ...job, type: entry.type }) : []
  return { ...proposalOf(job, advise(open.desk, job, nowOf(context))), entry, warnings }
}

interface Round {
  step?: number
  revision: number
  assigned: number
  left: number
  blocked: number
}

/** Assigns jobs for one slice of time. Only the first write of a round has to find the day as it was shown. */
function assignSome(action: AllocationAction, sofar: Round): Round {
  const { desk } = action.open
  const round = nextRound(desk, sofar.assigned > 0 ? { ...sofar, revision: desk.revision } : sofar)
  const began = performance.now()
  let [{ step }, assigned] = [round, 0]
  for (const command of round.commands.slice(0, JOBS_A_ROUND - sofar.assigned)) {
    ;[{ step }] = action.perform(command, step)
    assigned++
    if (performance.now() - began > WRITE_MS) break
  }
  const left = round.left + round.commands.length - assigned
  return { step, revision: desk.revision, assigned: sofar.assigned + assigned, left, blocked: round.blocked }
}

async function assignRound(
  context: Context,
  { request, ...shown }: { request: string; revision: number; step?: number },
): Promise<Round> {
  let round: Round = { ...shown, assigned: 0, left: Infinity, blocked: 0 }
  for (let write = 0; round.left > 0 && round.assigned < JOBS_A_ROUND; write++) {
    if (write > 0) await pause()
    round = await actOnDay(context, partOf(request, write), (action) => assignSome(action, round))
  }
  return round
}

export const assigningUseCases = {
  'today.propose': useCase(entrySchema, async (context, entry) =>
    propose(context, await readyDay(context), entry),
  ),

  /** For the first job in the queue that can go somewhere. */
  'today.proposeNext': useCase(z.void(), async (context) => {
    const open = await readyDay(context)
    const [first] = readyJobs(open.desk)
    return first ? propose(context, open, { kind: 'queued', job: first[0] }) : null
  }),

  /** Without an option, accepts the recommendation. */
  'today.assign': useCase(
    z.object({
      request: requestIdSchema,
      entry: entrySchema,
      token: z.string().max(100),
      option: z.int().min(0).optional(),
      reason: reasonSchema,
    }),
    (context, { request, entry, ...decision }) =>
      actOnDay(context, request, (action) => {
        const { desk } = action.open
        const isQueued = entry.kind === 'queued'
        const number = isQueued ? entry.job : desk.nextJob
        action.perform({
          kind: 'assign',
          job: isQueued ? number : jobOfEntry(context, action.open, entry),
          ...decision,
        })
        const { job, choice } = desk.state.placedJob(number)
        return { job: job.id, to: choiceLabel(job, choice) }
      }),
  ),

  /** One round of the queue. Given the step of the round before, both are undone together. */
  'today.assignQueue': useCase(
    z.object({ request: requestIdSchema, revision: z.int(), step: numberSchema.optional() }),
    (context, input) => notifyingOnce(context, (quiet) => assignRound(quiet, input)),
  ),
}
