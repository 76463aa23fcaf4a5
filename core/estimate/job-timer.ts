import { withoutFloatNoise } from '../problem/float-noise'
import { InputError } from '../problem/input-error'
import { recordOf, stepId, type Job, type Option } from '../problem/job'
import { nameKey } from '../problem/names'
import type { TypedJob } from '../problem/work-log'
import { NO_LINK } from '../problem/after'
import { lastSteps } from '../tables/links'
import { closestName } from './closest-name'
import { familyFinder } from './families'
import {
  isSentAway,
  minutesFor,
  stepName,
  type Route,
  type RouteStep,
  type RunTime,
  type RunTimes,
  type TypeTimes,
} from './run-times'

/** A row of the table with only its allowed cells, and the `nameKey` of each cell's machine. */
type Usable = TypeTimes & { keys: string[] }

/** A step of a route of operations carries its product, and the product's own timing. */
export type Step = TypedJob & Pick<Job, 'product'> & Pick<RouteStep, 'timing'>

/** An order's own `after` holds for the steps that begin it, and its wait for those that end it. */
function linked(steps: Step[], route: Route): Step[] {
  const [{ after: first, wait }] = steps
  const ordered = steps.map((step, at): Step => ({ ...step, after: route.steps[at].after, wait: undefined }))
  for (const step of lastSteps(ordered)) step.wait = wait
  ordered.forEach((step, at) => {
    if ((step.after ?? (at === 0 && NO_LINK)) === NO_LINK) step.after = first ?? step.after
  })
  return ordered
}

function minutesOn(cell: RunTime, times: TypeTimes, job: Pick<Step, 'quantity' | 'timing'>): number {
  const { quantity = times.usualQuantity, timing } = job
  const ordinary = timing && times.typical && !cell.edited ? minutesFor(times.typical, quantity) : 0
  return minutesFor(cell, quantity) * (timing && ordinary > 0 ? minutesFor(timing, quantity) / ordinary : 1)
}

/** Turns a type and a quantity into jobs, each with an option for every machine that may run it. */
export class JobTimer {
  /** The family of a type's jobs, where an order names none. */
  readonly familyOf: (type: string) => string | undefined
  private readonly rows: Set<string>
  private readonly usable = new Map<string, Usable>()
  private readonly routes: Map<string, Route>
  private readonly keys = new Map<string, string>()

  constructor({ types, routes = [], families }: Pick<RunTimes, 'types' | 'routes' | 'families'>) {
    this.familyOf = familyFinder(families)
    this.rows = new Set(types.map(({ type }) => nameKey(type)))
    for (const times of types) {
      const cells = times.cells.filter(({ allowed }) => allowed)
      const keys = cells.map(({ machine }) => nameKey(machine))
      if (cells.length || isSentAway(times)) this.usable.set(nameKey(times.type), { ...times, cells, keys })
    }
    this.routes = new Map(routes.map((route) => [nameKey(route.type), route]))
  }

  /** Whether a new order of this type can be timed, in all its steps. */
  knows(type: string): boolean {
    return this.missingTimes({ id: '', type }) === undefined
  }

  /** The row of the table that a new order needs and that has no machine, if there is one. */
  missingTimes(order: TypedJob): string | undefined {
    const untimed = this.stepsOf(order).find((step) => !this.timesOf(step))
    if (!untimed) return undefined
    const isStep = untimed.step !== undefined && this.routes.has(this.keyOf(untimed.type))
    return isStep ? stepName(untimed.type, untimed.step ?? 0) : untimed.type
  }

  /** The row that times one job: that of its step or its type, or failing those, that of its family. */
  timesOf({ type, step, family }: Omit<TypedJob, 'id'>): Usable | undefined {
    const rowOf = (name: string): Usable | undefined => {
      const ofStep = step === undefined ? undefined : this.keyOf(stepName(name, step))
      return this.usable.get(ofStep !== undefined && this.rows.has(ofStep) ? ofStep : this.keyOf(name))
    }
    return (
      rowOf(type) ?? (family === undefined || this.routes.has(this.keyOf(type)) ? undefined : rowOf(family))
    )
  }

  /** What the table gives a job on one machine. A step of a route of operations is scaled to its product. */
  cellOf(
    job: Pick<Step, 'type' | 'step' | 'family' | 'quantity' | 'product'>,
    machine: string,
  ): { row: string; cell: RunTime; minutes: number } | undefined {
    const times = this.timesOf(job)
    const cell = times?.cells[times.keys.indexOf(this.keyOf(machine))]
    if (!times || !cell) return undefined
    const steps = job.product === undefined ? [] : (this.routes.get(this.keyOf(job.product))?.steps ?? [])
    const own = steps.filter(({ operation }) => operation && this.keyOf(operation) === this.keyOf(job.type))
    const { timing } = own.find(({ step }) => step === job.step) ?? own[0] ?? {}
    return { row: times.type, cell, minutes: minutesOn(cell, times, { ...job, timing }) }
  }

  /** The route of a new order's type, or of its family if the type is unknown. None for a job that is a step already. */
  routeOf({ type, family, step }: TypedJob): Route | undefined {
    if (step !== undefined) return undefined
    const own = this.routes.get(this.keyOf(type))
    return own || family === undefined || this.usable.has(this.keyOf(type))
      ? own
      : this.routes.get(this.keyOf(family))
  }

  /** A new order as the steps of its route. One without a route stays as it is. */
  stepsOf(order: TypedJob): Step[] {
    const { type, family, quantity } = order
    const route = this.routeOf(order)
    if (!route) return [order]
    const ofOrder = order.order ?? order.id
    const product = this.keyOf(type) === this.keyOf(route.type) ? route.type : type
    const steps = route.steps.map(({ step, operation, timing, perPiece = 1 }) => ({
      ...order,
      id: stepId(ofOrder, step),
      order: ofOrder,
      step,
      timing,
      type: operation ?? product,
      ...(operation !== undefined && { product }),
      family: family ?? (operation && (this.familyOf(route.type) ?? route.type)),
      quantity: quantity && withoutFloatNoise(quantity * perPiece),
    }))
    const hasLinks = route.steps.some(({ after }) => after !== undefined)
    return hasLinks || order.after !== undefined || order.wait !== undefined ? linked(steps, route) : steps
  }

  /** The jobs of a new order, one for each step. */
  jobs(order: TypedJob): Job[] {
    return this.stepsOf(order).map((step) => this.job(step))
  }

  /**
   * One job. `doneOn` marks the option that was really taken, if that machine is still allowed. `isThere` passes
   * machines by their `nameKey`; a job that none of those may run keeps all its own.
   */
  job(typed: Step, doneOn?: string, isThere?: (key: string) => boolean): Job {
    const times = this.timesOf(typed)
    if (!times) throw this.refusal(typed)
    const passes = isThere && times.keys.some(isThere) ? isThere : undefined
    const taken = doneOn === undefined ? undefined : this.keyOf(doneOn)
    const type = this.keyOf(times.type) === this.keyOf(typed.type) ? times.type : typed.type
    const job: Job = Object.assign(recordOf(typed), { type, options: [] })
    const family = typed.family ?? this.familyOf(type)
    if (family !== undefined) job.family = family
    if (typed.product !== undefined) job.product = typed.product
    if (times.wait !== undefined) job.wait = Math.max(times.wait, typed.wait ?? 0)
    if (times.transfer !== undefined) job.transfer ??= times.transfer
    if (job.transfer !== undefined && !typed.quantity)
      throw new InputError(
        `"${times.type}" passes on ${job.transfer} pieces at a time, but "${typed.id}" has no quantity.`,
        'Give its quantity, or leave the transfer out of the rates.',
      )
    times.cells.forEach((cell, at) => {
      if (passes && !passes(times.keys[at])) return
      if (times.keys[at] === taken) job.recorded = job.options.length
      const option: Option = {
        amounts: [{ machine: cell.machine, load: minutesOn(cell, times, typed) }],
      }
      if (cell.needs !== undefined) option.needs = cell.needs
      // A fitted setup is only where a line meets the axis, and says nothing of when pieces are made.
      if (cell.edited && cell.setup > 0) option.setup = cell.setup
      job.options.push(option)
    })
    return job
  }

  /** Why a job cannot be timed. */
  refusal({ type, step }: TypedJob): InputError {
    const route = this.routes.get(this.keyOf(type))
    if (route && step !== undefined)
      return new InputError(
        `No machine has a run time for step ${step} of "${type}".`,
        `Give that step its times. The route has the steps ${route.steps.map(({ step }) => step).join(', ')}.`,
      )
    if (route)
      return new InputError(
        `"${type}" is made in ${route.steps.length} steps, so it is not one job.`,
        'Say which step it is, or bring it in as an order, which becomes all its steps.',
      )
    const like = closestName(
      type,
      [...this.routes.values(), ...this.usable.values()].map(({ type }) => type),
    )
    return new InputError(
      `No machine has a run time for the type "${type}".`,
      `Check its spelling, give its times, or let it take those of a type like it${like ? `, such as "${like}"` : ''}.`,
    )
  }

  /** `nameKey`, remembered: a long log asks for the same few names a million times. */
  private keyOf(name: string): string {
    let key = this.keys.get(name)
    if (key === undefined) this.keys.set(name, (key = nameKey(name)))
    return key
  }
}
