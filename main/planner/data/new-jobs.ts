import { JobTimer } from '../../../core/estimate/job-timer'
import type { RunTimes } from '../../../core/estimate/run-times'
import { timingWarnings } from '../../../core/estimate/timing-warnings'
import type { PastRequest } from '../../../core/intake/day-content'
import type { TypedJob } from '../../../core/problem/work-log'
import type { Job } from '../../../core/problem/job'
import { Network } from '../../../core/allocation/network'
import type { Context } from '../context'
import { linksOf, listMachines } from './machines'
import { readRunTimes } from './run-times'

const table = ({ store }: Context): RunTimes => readRunTimes(store)
const timer = (context: Context): JobTimer => new JobTimer(context.cached(table))
const network = ({ store }: Context): Network => new Network(linksOf(listMachines(store)))

/** The table that jobs are timed by. It is shared, so leave it as it is. */
export function currentRunTimes(context: Context): RunTimes {
  return context.cached(table)
}

/** Whether some machine in use may run the type. */
export function knowsType(context: Context, type: string): boolean {
  return context.cached(timer).knows(type)
}

export function currentTimer(context: Context): JobTimer {
  return context.cached(timer)
}

export function jobOfOrder(context: Context, order: TypedJob): Job {
  return context.cached(timer).job(order)
}

/** Where an order's time deserves doubt, in whole sentences. */
export function orderWarnings(context: Context, order: TypedJob): string[] {
  return timingWarnings([order], context.cached(timer))
}

export function jobOfRequest(context: Context, request: PastRequest): Job {
  return { id: request.id, options: context.cached(network).optionsFor(request) }
}

/** Call after any write to machines, links, past days or run times. */
export function dataChanged(context: Context): void {
  for (const made of [table, timer, network]) context.forget(made)
  context.notify('data')
}
