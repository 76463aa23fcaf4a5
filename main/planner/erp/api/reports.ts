import { z } from 'zod'
import { InputError } from '../../../../core/problem/input-error'
import type { Context } from '../../context'
import { listMachines, machineFinder } from '../../data/machines'
import { downtimeSchema, jobAnswer, knownOrder, savedJobSchema } from './answers'
import { operation, type Operation } from './operation'
import { ApiRefusal } from './refusal'
import { downSchema, reportSchema, upSchema } from './requests'
import { optionalWall } from './times'

/** A machine's present name, also for one that it had before. */
function machineNamed({ store }: Context, name: string): string {
  const known = machineFinder(listMachines(store))(name)
  if (known) return known.name
  throw new ApiRefusal(
    400,
    `There is no machine "${name}".`,
    'GET /api/v1/plan lists the machines.',
    'machine',
  )
}

function reporting(what: 'start' | 'finish', summary: string): Operation {
  return operation({
    method: 'POST',
    path: `/jobs/{id}/${what}`,
    summary,
    input: reportSchema,
    answer: savedJobSchema,
    run: ({ context, link, id, input }) =>
      link.write((writer) => {
        const before = writer.read()
        const closed = before.order(id) ? undefined : writer.closedOrder?.(id)
        const { steps } = closed ?? knownOrder(before, id)
        const unnamed = steps.at(what === 'start' ? 0 : -1)
        const step = input.step === undefined ? unnamed : steps.find(({ job }) => job.step === input.step)
        if (!step)
          throw new ApiRefusal(
            400,
            `${id} has no step ${input.step}.`,
            'Give one of its steps, or leave it out.',
            'step',
          )
        const at = optionalWall(input.at, before.zone, 'at')
        const { outcome, reason } = writer.report({
          id: step.job.id,
          machine: input.machine && machineNamed(context, input.machine),
          ...(what === 'start' ? { start: at, end: null } : { end: at }),
        })
        if (reason) throw new InputError(reason, 'Correct the report, or the order on the Today screen.')
        const desk = writer.read()
        const answer = jobAnswer(context.store, desk, desk.order(id) ?? closed ?? knownOrder(desk, id))
        return {
          ...answer,
          outcome: outcome === 'known' ? ('same' as const) : ('changed' as const),
          warnings: [],
        }
      }),
  })
}

const outcomeOf = (isChanged: boolean): { outcome: 'changed' | 'same' } => ({
  outcome: isChanged ? 'changed' : 'same',
})

export const reportOperations = {
  startJob: reporting('start', 'Reports that work has begun. It needs the clock.'),
  finishJob: reporting('finish', 'Reports that a step, or the whole order, is done.'),

  answerSilence: operation({
    method: 'POST',
    path: '/silence',
    summary: 'Says whether work ran as planned in the silence that GET /plan shows.',
    input: z.strictObject({
      ran: z
        .boolean({ error: 'Give true or false, without quotes.' })
        .describe('False if the shop stood still.'),
    }),
    answer: downtimeSchema,
    run: ({ link, input: { ran } }) =>
      link.write((writer) => {
        const isAsked = writer.read().silence !== undefined
        if (isAsked) writer.answerSilence?.(ran)
        return outcomeOf(isAsked)
      }),
  }),

  startDowntime: operation({
    method: 'POST',
    path: '/downtime',
    summary: 'Takes a machine down. On the clock, the jobs that it holds up may go to other machines.',
    input: downSchema,
    answer: downtimeSchema,
    async run({ context, link, input: { machine, from, to, reason } }) {
      const { zone } = await link.read()
      const times = { from: optionalWall(from, zone, 'from'), to: optionalWall(to, zone, 'to') }
      return outcomeOf(await link.down({ machine: machineNamed(context, machine), ...times, reason }))
    },
  }),

  endDowntime: operation({
    method: 'POST',
    path: '/downtime/end',
    summary: 'Brings a machine back.',
    input: upSchema,
    answer: downtimeSchema,
    run: ({ context, link, input: { machine, at } }) =>
      link.write((writer) =>
        outcomeOf(writer.up(machineNamed(context, machine), optionalWall(at, writer.read().zone, 'at'))),
      ),
  }),
}
