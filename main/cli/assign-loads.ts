import { Allocator } from '../../core/allocation/assign/allocator'
import type { Policy } from '../../core/problem/policy'
import type { LogLine } from '../../core/export/log-table'
import type { Model } from '../../core/allocation/model/model'
import { usualCapacityOf } from '../../core/problem/capacity'
import { jobsOf } from '../../core/problem/day'
import { recordOf, type Job, type Machine } from '../../core/problem/job'
import { nameKey } from '../../core/problem/names'
import type { Assigned } from './assigned'
import { figure } from './output'
import type { Input } from './reading'

/** Smaller shares are rounding dust, and get no row. */
const LEAST_SHARE = 1e-9

/** Assigns days that have no clock, where only the loads count. */
export function assignLoads(input: Input, model: Model, flags: { policy?: Policy; seed: number }): Assigned {
  const machines = input.backlogsOnly ? withTrainedCapacities(input.machines, model) : input.machines

  const lines: Assigned['lines'] = []
  const summary = [['day', 'jobs', model.objective, 'earliest finish', 'guard']]
  const notes: string[] = []
  for (const day of input.days) {
    const dispatcher = new Allocator({ model, machines, policy: flags.policy, seed: flags.seed })
    for (const job of jobsOf(day)) {
      const { rule, shares } = dispatcher.choose(job)
      dispatcher.record(job, shares)
      shares.forEach(
        (share, k) => share > LEAST_SHARE && lines.push({ ...lineOf(day.label, job, k, share), rule }),
      )
    }
    const { jobs, value, earliestFinish, guard } = dispatcher.status()
    const state = guard.state === 'no-model' ? '-' : guard.state.replace('-', ' ')
    summary.push([day.label || '-', String(jobs), figure(value), figure(earliestFinish), state])
    if (guard.state === 'fallen-back')
      notes.push(`${day.label || 'The day'}: fell back after job ${guard.sinceJob}. ${guard.reason}`)
  }

  return { lines, summary, notes }
}

function withTrainedCapacities(machines: readonly Machine[], model: Model): Machine[] {
  const trained = new Map(model.machines.map((name, i) => [nameKey(name), model.capacities[i]]))
  const usual = usualCapacityOf(Array.from(model.capacities, (capacity) => ({ capacity })))
  return machines.map((machine) => ({ ...machine, capacity: trained.get(nameKey(machine.name)) ?? usual }))
}

/** An option on several machines names them all, with its largest amount. */
function lineOf(day: string, job: Job, k: number, share: number): LogLine & { share: number } {
  const { name, amounts } = job.options[k]
  const largest = amounts.reduce((most, { load }) => Math.max(most, load), 0)
  const machine = amounts.map(({ machine }) => machine).join(' + ')
  return { day, job: recordOf(job), option: name, machine, load: share * largest, share }
}
