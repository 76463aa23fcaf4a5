import { z } from 'zod'
import { amountsOf, choiceLabel, choiceOf } from '../../../core/desk/day/choice'
import type { Choice } from '../../../core/desk/day/events'
import { InputError } from '../../../core/problem/input-error'
import { nameKey } from '../../../core/problem/names'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act } from './action'
import { openDesk, type Desk } from './desk'
import { amountSchema, nameSchema, reasonSchema } from './inputs'
import { faceOf, outOfDate, tokenOf, usableOptions, type JobFace } from './proposal'

const onMachine = z.object({ request: requestIdSchema, machine: nameSchema })

interface Rescue {
  moves: (JobFace & {
    job: number
    from: Choice
    choice: Choice
    to: string
    amount: number
  })[]
  /** The ids of jobs that nothing else can take. */
  stuck: string[]
}

function knownMachine({ live, words }: Desk, name: string): string {
  const known = live.run.dispatcher
    .status()
    .machines.find((machine) => nameKey(machine.name) === nameKey(name))
  if (known) return known.name
  throw new InputError(`There is no ${words.machine} "${name}".`, 'Add it on the Data screen.')
}

/** Dispatches the unfinished jobs of a machine that is down afresh, as if they arrived now. */
function planRescue(desk: Desk, machine: string): Rescue {
  const key = nameKey(machine)
  const usable = usableOptions(desk)
  const stranded = [...desk.live.state.placed.values()].filter(
    ({ job, choice, done }) =>
      !done &&
      amountsOf(job, choice).some(
        (amount) => nameKey(amount.machine) === key && !usable({ amounts: [amount] }),
      ),
  )
  const movable = stranded.filter(({ job }) => job.options.some(usable))
  const { dispatcher } = desk.live.without(movable.map(({ number }) => number))
  const moves = movable.map(({ number, job, choice: from }) => {
    const choice = choiceOf(dispatcher.recommend(job).shares)
    dispatcher.record(job, choice)
    const amount = Math.max(...amountsOf(job, choice).map(({ load }) => load))
    return { ...faceOf(job), job: number, from, choice, to: choiceLabel(job, choice), amount }
  })
  return { moves, stuck: stranded.filter(({ job }) => !job.options.some(usable)).map(({ job }) => job.id) }
}

export const machineUseCases = {
  'today.setDown': useCase(onMachine.extend({ down: z.boolean(), reason: reasonSchema }), (context, input) =>
    act(context, input.request, (action) => {
      const machine = knownMachine(action.desk, input.machine)
      if (action.desk.live.state.down.has(nameKey(machine)) === input.down) return
      action.record(input.down ? { kind: 'down', machine, reason: input.reason } : { kind: 'up', machine })
    }),
  ),

  'today.setCapacity': useCase(onMachine.extend({ capacity: amountSchema.min(1e-9) }), (context, input) =>
    act(context, input.request, (action) =>
      action.record({
        kind: 'capacity',
        machine: knownMachine(action.desk, input.machine),
        capacity: input.capacity,
      }),
    ),
  ),

  'today.rescuePlan': useCase(z.object({ machine: nameSchema }), (context, { machine }) => {
    const plan = planRescue(openDesk(context), machine)
    return { ...plan, token: tokenOf(plan) }
  }),

  /** Makes the moves of the plan that was shown, but for the jobs to `keep` where they are. */
  'today.rescue': useCase(
    onMachine.extend({ token: z.string().max(100), keep: z.array(z.int()).default([]) }),
    (context, { request, machine, token, keep }) =>
      act(context, request, (action) => {
        const plan = planRescue(action.desk, machine)
        if (tokenOf(plan) !== token) throw outOfDate()
        const kept = new Set(keep)
        const reason = `${knownMachine(action.desk, machine)} is not available`
        for (const { job, from, choice } of plan.moves)
          if (!kept.has(job)) action.record({ kind: 'moved', job, from, choice, reason })
      }),
  ),
}
