import { InputError } from '../../problem/input-error'
import type { Job, Machine } from '../../problem/job'
import { parseObjective, type Objective } from '../../problem/objective'
import type { PackedJobs } from '../../problem/packed'
import { divides, isLearned, type GuardStatus, type Policy } from '../../problem/policy'
import { keptPolicy, type Model } from '../model/model'
import { Chooser, type RuleChoice, type Tuning } from './chooser'
import { Roster } from './loads/roster'
import { addOption, whole } from './loads/tally'
import { Watch } from './watch'

export interface Candidate {
  /** An index into the job's options. */
  option: number
  /** The option's largest true amount. */
  amount: number
  /** Over capacity, at its most loaded machine or, when maximising, its least loaded. */
  loadAfter: number
  /** How much its machines are needed for the rest of today, by unit of amount; 1 is the mean machine. */
  price: number
}

export interface Recommendation {
  /** What really decided: earliest finish without a model, and worst-case once fallen back. */
  rule: Policy
  /** By option; a single 1 unless the policy divides jobs. */
  shares: number[]
  /** Best first, without those on a machine that is down. */
  candidates: Candidate[]
}

export interface DayStatus {
  jobs: number
  machines: { name: string; load: number; amount: number; capacity: number; down: boolean }[]
  value: number
  /** Cheap and valid, but it may be loose. */
  bound: number
  /** The value at the end of the day, were the jobs to come divisible; null without a model. */
  projected: number | null
  /** The value that the rule "earliest finish" would have reached on the same jobs. */
  earliestFinish: number
  guard: GuardStatus
}

/** `prices` are by true unit. */
function candidateOf(
  { optionStart, machine, load }: PackedJobs,
  k: number,
  roster: Roster,
  prices: readonly number[],
  maximise: boolean,
): Omit<Candidate, 'option'> {
  let [amount, total, cost] = [0, 0, 0]
  const after: number[] = []
  for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
    const i = machine[a]
    amount = Math.max(amount, load[a])
    total += load[a]
    cost += prices[i] * load[a]
    after.push((roster.amount[i] + load[a]) / roster.capacity[i])
  }
  const loadAfter = after.length ? (maximise ? Math.min : Math.max)(...after) : 0
  return { amount, loadAfter, price: total > 0 ? cost / total : 1 }
}

export interface AllocatorSettings {
  model: Model | null
  /** Used when there is no model. Makespan unless given. */
  objective?: string
  /** A machine that is not listed keeps the capacity that it was trained with. */
  machines?: Machine[]
  /** The layer that the model kept, unless given. */
  policy?: Policy
  seed?: number
  tuning?: Tuning
}

/**
 * One day, live: it takes jobs one at a time, and never sees a later one. Its advice depends only on its
 * settings and on the calls that record something, so asking a question never changes a later answer.
 */
export class Allocator {
  private readonly model: Model | null
  private readonly policy: Policy
  private readonly objective: Objective
  private readonly roster: Roster
  private readonly watch: Watch
  private readonly chooser: Chooser
  private jobs = 0

  constructor({
    model,
    objective = 'makespan',
    machines = [],
    policy = keptPolicy(model),
    ...rest
  }: AllocatorSettings) {
    this.model = model
    this.policy = policy
    this.objective = parseObjective(model?.objective ?? objective)
    const remembered = model?.machines.map((name, i) => ({ name, capacity: model.capacities[i] })) ?? []
    this.roster = new Roster(remembered, machines)
    this.watch = new Watch(this.roster, this.objective, model, policy)
    this.chooser = new Chooser(this.roster, this.watch, { model, objective: this.objective, policy, ...rest })
  }

  /** The recommendation without its explanation. */
  choose(job: Job): Omit<Recommendation, 'candidates'> {
    const { rule, shares } = this.withoutTrace(() => this.decide(job))
    return { rule, shares }
  }

  recommend(job: Job): Recommendation {
    return this.withoutTrace(() => this.explain(job))
  }

  /** `choice` is an option's index, or a share for each option. It need not be the recommended one. */
  record(job: Job, choice: number | number[]): void {
    const { roster, watch } = this
    const shares = typeof choice === 'number' ? whole(job.options.length, choice) : choice
    if (shares.length !== job.options.length || !shares.some((share) => share > 0))
      throw new RangeError(`Job ${job.id} has no option ${String(choice)}.`)
    const { open, packed } = this.packOpen(job, shares)
    const taken = open.map((k) => shares[k])

    for (const i of packed.machine) roster.present[i] = true
    watch.add(packed)
    this.chooser.observe(packed, taken)
    taken.forEach((share, k) => share > 0 && addOption(roster.amount, packed, k, share))
    this.jobs++
    if (this.model && this.guarded) watch.check(this.jobs, this.model)
  }

  /** In true units: for a move, or a real time that differs from the planned one. */
  adjustLoad(machine: string, change: number): void {
    const i = this.touch(machine)
    this.roster.present[i] = true
    this.roster.amount[i] = Math.max(0, this.roster.amount[i] + change)
    this.watch.adjust(i, change)
    this.watch.attributeExcess()
  }

  setCapacity(machine: string, capacity: number): void {
    if (!(capacity > 0 && capacity < Infinity))
      throw new InputError(`The capacity of ${machine} is ${capacity}.`, 'Give a number above zero.')
    this.roster.capacity[this.touch(machine)] = capacity
    this.watch.bound.capacityChanged()
    this.watch.attributeExcess()
  }

  setDown(machine: string, down: boolean): void {
    this.roster.down[this.roster.indexOf(machine)] = down
    this.chooser.noteCorrection()
  }

  forceFallback(): void {
    this.watch.guard.force(this.jobs)
  }

  resume(): void {
    this.watch.guard.resume()
  }

  /** After a replay, does a little of the work that the next answer needs, and changes no answer. False once none is left. */
  workAhead(): boolean {
    return this.chooser.workAhead()
  }

  guard(): GuardStatus {
    if (this.guarded || this.watch.guard.hasFallen) return this.watch.guard.status()
    if (this.policy === this.model?.policy) {
      const reason = 'On held-out days a plain rule did as well as the learned weights, so that rule decides.'
      return { ...this.watch.guard.status(), reason }
    }
    const reason = this.model
      ? 'The chosen policy does not use the learned weights.'
      : 'No weights have been learned yet, so a plain rule decides.'
    return { state: 'no-model', reason, sinceJob: null, forced: false, pressure: 0 }
  }

  /** The rule in charge: earliest finish without a model, and worst-case once fallen back. */
  rule(): Policy {
    return this.chooser.rule()
  }

  value(): number {
    return this.watch.value()
  }

  /** How far the day is behind the fallback rule, in parts of a whole day's result. */
  lag(): number {
    return this.watch.lag()
  }

  status(): DayStatus {
    const { roster, watch, objective } = this
    const bound = divides(this.policy) ? watch.bound.dividedValue() : watch.bound.value()
    const value = watch.value()
    return {
      jobs: this.jobs,
      machines: roster.shown().map((i) => ({
        name: roster.names[i],
        load: roster.load(i),
        amount: roster.amount[i],
        capacity: roster.capacity[i],
        down: roster.down[i],
      })),
      value,
      // The bound comes from planned times. Real times may be shorter, so it is kept from passing the result.
      bound: (objective.maximise ? Math.max : Math.min)(bound, value),
      projected: this.chooser.projected(),
      earliestFinish: watch.earliest.value(objective),
      guard: this.guard(),
    }
  }

  private get guarded(): boolean {
    return this.model !== null && isLearned(this.policy)
  }

  /** A job that is only looked at must not leave its new machines, or a bound tightened for it, behind. */
  private withoutTrace<Answer>(look: () => Answer): Answer {
    const { size } = this.roster
    const restoreBound = this.watch.bound.mark()
    try {
      return look()
    } finally {
      restoreBound()
      this.roster.truncate(size)
    }
  }

  private explain(job: Job): Recommendation {
    const { rule, shares, costs, open, packed } = this.decide(job)
    const weights = this.chooser.weights(rule)
    const ranked = [...open.keys()].sort((a, b) => shares[open[b]] - shares[open[a]] || costs[a] - costs[b])
    const candidates = ranked.map((k) => ({
      option: open[k],
      ...candidateOf(packed, k, this.roster, weights, this.objective.maximise),
    }))
    return { rule, shares, candidates }
  }

  private decide(job: Job): RuleChoice & { open: number[]; packed: PackedJobs } {
    const { open, packed } = this.packOpen(job)
    if (open.length === 0)
      throw job.options.length === 0
        ? new InputError(`Job ${job.id} has nowhere to run.`, 'Give it a time on at least one machine.')
        : new InputError(
            `Everywhere that ${job.id} can go is down.`,
            'Bring one back up, or give it another option.',
          )
    const { rule, costs, shares: openShares } = this.chooser.choose(packed)
    const shares = job.options.map(() => 0)
    open.forEach((k, index) => (shares[k] = openShares[index]))
    return { rule, costs, shares, open, packed }
  }

  /** Leaves out the options that need a machine that is down, unless they were taken all the same. */
  private packOpen({ options }: Job, taken: readonly number[] = []): { open: number[]; packed: PackedJobs } {
    const { roster } = this
    const isUp = (k: number): boolean =>
      options[k].amounts.every(({ machine }) => !roster.down[roster.indexOf(machine)])
    const all = options.map((_, k) => k)
    const open = roster.down.includes(true) ? all.filter((k) => taken[k] > 0 || isUp(k)) : all
    return { open, packed: roster.pack(open.map((k) => options[k])) }
  }

  private touch(machine: string): number {
    const i = this.roster.indexOf(machine)
    this.roster.listed[i] = true
    this.chooser.noteCorrection()
    return i
  }
}
