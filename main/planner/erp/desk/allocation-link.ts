import { nextRound } from '../../../../core/allocation/desk/commands'
import type { ReportOutcome } from '../../../../core/desk/commands/finished-work'
import type { OrderUpdate } from '../../../../core/desk/commands/updating'
import type { Via } from '../../../../core/events/events'
import { tokenOf } from '../../../../core/events/token'
import { InputError } from '../../../../core/problem/input-error'
import type { Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import { atOnce } from '../../../../core/problem/sliced'
import { AllocationAction } from '../../allocation/action'
import { atOpenDay, readyDay } from '../../allocation/open-day'
import type { Context } from '../../context'
import { machineNamer } from '../../data/machines'
import { currentTimer } from '../../data/new-jobs'
import { addNewMachines } from '../../desk/loading'
import { foldDay, loggedDays } from '../../log/days'
import { chunksOf, pause, WRITE_MS } from '../../slices'
import type { DeskLink, DeskWriter, OrderChange, LinkedOrder } from './link'
import { assignJob, cancelNamed, reportWork, updateOrders, type Commanded } from './allocation-commands'
import { allocationQuote, allocationReader } from './allocation-reader'

/** Each write takes in so many orders or reports, and other calls are answered between two. */
const ROWS_A_WRITE = 200

export function allocationLink(context: Context, via?: Via): DeskLink {
  let step: number | undefined

  async function write<Answer>(
    change: (commanded: Commanded, action: AllocationAction) => Answer,
  ): Promise<Answer> {
    await pause()
    const answer = await atOpenDay(context, () =>
      context.store.write((transaction) => {
        const action = new AllocationAction(context, transaction, via)
        const { desk } = action.open
        const perform: Commanded['perform'] = (command) => {
          step = action.perform(command, desk.timeline.continuing(step)).at(-1)?.step ?? step
        }
        return change({ desk, perform }, action)
      }),
    )
    context.notify('today')
    return answer
  }

  return {
    read: async () => allocationReader(context, await readyDay(context)),
    write: (change) => write((commanded, action) => change(loadWriter(context, commanded, action))),
    quote: async (jobs) => allocationQuote(context, await readyDay(context), jobs),
    assignSome: () => write(assignSome),

    down: ({ machine, from, to, reason }) =>
      write((commanded) => setDown(commanded, { machine, down: true, reason }, [from, to])),

    async loadOrders(orders) {
      addNewMachines(context, orders.flat())
      const [updates, wasClosed] = [[] as OrderUpdate[], closedJobFinder(context)]
      for (const chunk of chunksOf(orders, ROWS_A_WRITE))
        updates.push(...(await write((commanded) => updateOrders(commanded, chunk, wasClosed))))
      const count = (wanted: string): number => updates.filter(({ outcome }) => outcome === wanted).length
      const kept = updates.flatMap(({ id, kept }) => (kept ? { id, what: kept } : []))
      const same = updates.filter(({ outcome, kept }) => outcome === 'same' && !kept).length
      return {
        added: count('added'),
        changed: count('changed'),
        same,

        kept: { count: kept.length, first: kept },
      }
    },

    withFloorSteps: (closing) => Promise.resolve(closing),

    async loadReports(reports) {
      const outcomes: ReportOutcome[] = []
      for (const chunk of chunksOf(reports, ROWS_A_WRITE))
        outcomes.push(...(await write((commanded) => reportWork(commanded, chunk))))
      return outcomes
    },
  }
}

function assignSome({ desk, perform }: Commanded): number {
  const { commands, left } = nextRound(desk, { revision: desk.revision })
  const began = performance.now()
  let done = 0
  while (done < commands.length && (done === 0 || performance.now() - began < WRITE_MS))
    perform(commands[done++])
  return left + commands.length - done
}

function needsClock(cause: string, otherwise: string): InputError {
  return new InputError(
    `This workspace does not run on the clock, so ${cause}.`,
    `Switch the clock on, on the Data screen, or ${otherwise}.`,
  )
}

function setDown(
  { desk, perform }: Commanded,
  change: { machine: string; down: boolean; reason?: string },
  times: unknown[],
): boolean {
  if (times.some((time) => time !== undefined))
    throw needsClock('downtime has no times', 'leave the times out')
  const before = desk.revision
  perform({ kind: 'setDown', ...change })
  return desk.revision > before
}

function loadWriter(
  context: Context,
  commanded: Commanded,
  { transaction, open }: AllocationAction,
): DeskWriter {
  const { perform } = commanded
  return {
    transaction,
    read: () => allocationReader(context, open),
    put: (jobs) => updateOrders(commanded, [jobs])[0],
    assign: ({ steps }) => steps.forEach(({ number }) => assignJob(commanded, number)),
    cancelNamed: (names, reason) => cancelNamed(commanded, names, reason),
    up: (machine, at) => setDown(commanded, { machine, down: false }, [at]),

    change(order, change) {
      const [{ outcome, kept }] = updateOrders(commanded, [changedJobs(context, order, change)])
      if (kept && outcome === 'same') throw new InputError(kept, 'Enter the difference as a new order.')
      return outcome === 'changed'
    },

    cancel({ id, status, steps }, reason) {
      if (status === 'done')
        throw new InputError(`${id} is already done.`, 'Undo that first, if it was a mistake.')
      for (const step of steps)
        if (step.status !== 'done') perform({ kind: 'cancel', job: step.number, reason })
    },

    report(report) {
      if (report.end === null) throw needsClock('its jobs have no starts', 'report only their ends')
      return reportWork(commanded, [report])[0]
    },
  }
}

function changedJobs(context: Context, order: LinkedOrder, change: OrderChange): Job[] {
  const { due = order.due, priority = order.priority, quantity = order.quantity } = change
  const shared = { due: due ?? undefined, priority: priority ?? undefined }
  if (quantity === order.quantity) return order.steps.map(({ job }) => ({ ...job, ...shared }))
  if (order.type === undefined)
    throw new InputError(`${order.id} was entered without a type.`, 'Cancel it, and enter it again with one.')
  return currentTimer(context).jobs({ id: order.id, type: order.type, quantity, ...shared })
}

/** An export may go on listing a job for so many closed days without its coming back as a new one. */
const DAYS_REMEMBERED = 14

const printsByDay = (): Map<string, Set<string>> => new Map()

function printOf({ id, type, options }: Job): string {
  return tokenOf([nameKey(id), type, type === undefined && options])
}

/** Tells whether all of these jobs, by id and type, had machines on a day without a clock that is now closed. */
function closedJobFinder(context: Context): (jobs: readonly Job[]) => boolean {
  const { store } = context
  const cache = context.cached(printsByDay)
  const days = loggedDays(store)
    .filter(({ open, clock }) => !open && !clock)
    .slice(-DAYS_REMEMBERED)
    .map(({ id }) => {
      // A day that was opened again and closed again has more events.
      const key = JSON.stringify(store.get('SELECT day, max(id) FROM events WHERE day = ?', [id]))
      const prints =
        cache.get(key) ??
        new Set(
          Array.from(atOnce(foldDay(store, id, machineNamer(store))).state.placed.values(), ({ job }) =>
            printOf(job),
          ),
        )
      return [key, prints] as const
    })
  cache.clear()
  for (const [key, prints] of days) cache.set(key, prints)
  return (jobs) => jobs.map(printOf).every((print) => days.some(([, prints]) => prints.has(print)))
}
