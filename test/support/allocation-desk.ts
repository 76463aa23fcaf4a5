import { randomUUID } from 'node:crypto'
import type { CallInput, CallName, CallOutput } from '../../main/planner/service/api'
import type { WorkspaceKind } from '../../main/planner/context'
import { testPlanner } from './planner'

type Entry = CallInput<'today.propose'>
type Call = <Name extends CallName>(name: Name, input?: CallInput<Name>) => Promise<CallOutput<Name>>
type Upload = (name: string, text: string) => string | Promise<string>

/** A job by its amount on each machine. */
export function times(id: string, amounts: Record<string, number>): Entry {
  return {
    kind: 'amounts',
    id,
    amounts: Object.entries(amounts).map(([machine, load]) => ({ machine, load })),
  }
}

/** What an operator does, on a planner or on a running app. */
export function operator(call: Call, upload: Upload) {
  const act = <Name extends CallName>(name: Name, input: object = {}) =>
    call(name, { request: randomUUID(), ...input } as CallInput<Name>)
  const view = () => call('today.view')
  const importText = async (text: string) =>
    call('importing.import', { upload: await upload('data.csv', text) })
  return {
    act,
    view,
    importText,
    /** Accepts the recommendation, or overrules it in favour of the option called `to`. */
    async assign(entry: Entry, to?: string, reason?: string) {
      const { token, candidates } = await call('today.propose', entry)
      const option = to === undefined ? undefined : candidates.find(({ label }) => label === to)!.option
      return act('today.assign', { entry, token, option, reason })
    },
    queue: async (text: string) => act('today.queueFile', { upload: await upload('arrivals.csv', text) }),
    async assignQueue() {
      let round = await act('today.assignQueue', { revision: (await view()).revision })
      while (round.left > 0) round = await act('today.assignQueue', round)
      return round
    },
    undo: async () => act('today.undo', (await view()).undo!),
    redo: async () => act('today.redo', (await view()).redo!),
    close: async (carryOver = false) => act('today.close', { revision: (await view()).revision, carryOver }),
    /** The number by which a job on a machine is changed. */
    numberOf: async (id: string) =>
      (await view()).lanes.flatMap(({ jobs }) => jobs).find((job) => job.id === id)!.number,
    loads: async () => Object.fromEntries((await view()).lanes.map(({ name, load }) => [name, load])),
    async train(objective = 'makespan', lambda?: number) {
      const days = await call('data.days')
      return call('training.train', { days: days.map(({ label }) => label), objective, lambda })
    },
  }
}

/** A planner with these machines and nothing else. */
export async function testDesk(machines = ['A', 'B'], kind: WorkspaceKind = 'shop') {
  const app = await testPlanner({ kind })
  for (const name of machines) await app.call('data.addMachine', { name })
  return Object.assign(app, operator(app.call, app.upload))
}

/** Days on which jobs that run anywhere come first, and are quicker on A; then come jobs that only A can run. */
export function pickyHistory(days = 6) {
  const rows = ['day,job,A,B']
  for (let day = 1; day <= days; day++)
    for (let job = 0; job < 20; job++)
      rows.push(
        `2026-02-0${day},${job},${job < 10 ? `${10 + (job % 3)},${13 + (job % 3)}` : `${13 + (day % 3)},`}`,
      )
  return rows.join('\n')
}
