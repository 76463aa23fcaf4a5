import type { Instance } from '../../core/problem/instance'
import { Packer } from '../../core/problem/packed'
import { seededRandom, type Random } from '../../core/problem/random'

/** An option as {machine index: amount}. */
export type PlainOption = Record<number, number>

const named = (machines: number) => Array.from({ length: machines }, (_, i) => `M${i + 1}`)

export function instanceOf(machines: number, jobs: PlainOption[][], start: number[] = []): Instance {
  const packer = new Packer()
  for (const options of jobs) {
    for (const option of options) {
      for (const [machine, load] of Object.entries(option)) packer.addAmount(Number(machine), load)
      packer.endOption()
    }
    packer.endJob()
  }
  const backlog = Float64Array.from({ length: machines }, (_, i) => start[i] ?? 0)
  return { ...packer.finish(), machines: named(machines), start: backlog }
}

/** Moves `count` random items to the front. */
function drawToFront(items: number[], count: number, random: Random) {
  for (let i = 0; i < count; i++) {
    const other = i + Math.floor(random() * (items.length - i))
    ;[items[i], items[other]] = [items[other], items[i]]
  }
}

export interface Shape {
  jobs: number
  machines: number
  options: number
}

/**
 * A shop of any size, with one machine an option. An amount is the job's size (1 to 100) × the
 * machine's slowness (1 to 3) × a factor for that pair (0.5 to 1.5).
 */
export function generatedShop({ jobs, machines, options }: Shape, seed = 1): Instance {
  const random = seededRandom(seed)
  const slowness = Array.from({ length: machines }, () => 1 + 2 * random())
  const order = [...slowness.keys()]
  const machine = new Int32Array(jobs * options)
  const load = new Float64Array(jobs * options)
  for (let t = 0; t < jobs; t++) {
    const size = 1 + 99 * random()
    if (options < machines) drawToFront(order, options, random)
    for (let k = 0; k < options; k++) {
      machine[t * options + k] = order[k]
      load[t * options + k] = Math.round(100 * size * slowness[order[k]] * (0.5 + random())) / 100
    }
  }
  return {
    jobStart: new Int32Array(jobs + 1).map((_, t) => t * options),
    optionStart: new Int32Array(jobs * options + 1).map((_, k) => k),
    machine,
    load,
    machines: named(machines),
    start: new Float64Array(machines),
  }
}

/**
 * A small instance that may have anything awkward: options on several machines, ties, repeated jobs,
 * zeros and backlogs. Amounts span up to `decades` powers of ten, by job, by machine or one by one.
 */
export function awkwardInstance(seed: number, decades = 2): Instance {
  const random = seededRandom(seed)
  const pick = <Item>(...items: Item[]) => items[Math.floor(random() * items.length)]
  const upTo = (most: number) => 1 + Math.floor(random() * most)
  const magnitude = (spread: number) => 10 ** (spread * decades * (random() - 0.5))

  const machines = upTo(pick(3, 8, 16))
  const [byJob, byMachine, byAmount] = pick([1, 0, 0], [0, 1, 0], [0, 0, 1], [0.4, 0.4, 0.2])
  const [widest, zeros, repeats, whole] = [pick(1, 1, 3), pick(0, 0, 0.1), pick(0, 0, 0.7), pick(true, false)]
  const scales = Array.from({ length: machines }, () => magnitude(byMachine))
  const order = [...scales.keys()]
  const newJob = () => {
    const size = magnitude(byJob)
    const amount = (i: number) => size * scales[i] * magnitude(byAmount) * (whole ? upTo(2) : 1 + random())
    return Array.from({ length: upTo(5) }, () => {
      const width = Math.min(machines, upTo(widest))
      drawToFront(order, width, random)
      return Object.fromEntries(order.slice(0, width).map((i) => [i, random() < zeros ? 0 : amount(i)]))
    })
  }

  const jobs: PlainOption[][] = []
  for (let left = upTo(pick(4, 30, 120)); left > 0; left--)
    jobs.push(jobs.length && random() < repeats ? pick(...jobs) : newJob())
  const backlogs = pick(0, 0, 0.5)
  const start = scales.map((scale) => (random() < backlogs ? 10 * scale * random() : 0))
  return instanceOf(machines, jobs, start)
}

/** The loads that result when each job t is shared among its options as `sharesAt(t)` says. */
export function loadsOf(instance: Instance, sharesAt: (t: number) => number[]): number[] {
  const { jobStart, optionStart, machine, load } = instance
  const loads = [...instance.start]
  for (let t = 0; t < jobStart.length - 1; t++)
    for (const [index, share] of sharesAt(t).entries()) {
      const k = jobStart[t] + index
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++) loads[machine[a]] += share * load[a]
    }
  return loads
}

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed)
