import type { Instance } from '../../problem/instance'
import { jobCount, Packer, type PackedJobs } from '../../problem/packed'
import { seededRandom } from '../../problem/random'
import { PATTERN } from './parameters'
import { StageLift, traitsOf, type JobTraits } from './traits'

/** What past days were like: how long, and a sample of their jobs by stage of the day. Plain JSON. */
export interface Pattern {
  lengths: number[]
  /** Stage s holds the sample's jobs stageStart[s] up to stageStart[s + 1]. */
  stageStart: number[]
  /** With true amounts, since capacities may differ today. */
  sample: Record<keyof PackedJobs, number[]>
}

interface Drawn extends JobTraits {
  t: number
  day: number
  /** How far through its day the job came, from 0 to 1. */
  position: number
}

/** `pooled` holds days of these lengths one after another, divided by these capacities. */
export function learnPattern(pooled: Instance, lengths: number[], capacities: number[]): Pattern {
  const drawn = draw(pooled, lengths)
  const stages = stageCountOf(drawn, lengths.length)
  drawn.sort((a, b) => a.position - b.position)

  const packer = new Packer()
  const stageStart = new Array<number>(stages + 1).fill(0)
  for (const { t, position } of drawn) {
    packer.addJob(pooled, t, (machine, load) => toSixDigits(load * capacities[machine]))
    stageStart.fill(packer.jobs, Math.floor(position * stages) + 1)
  }
  const { jobStart, optionStart, machine, load } = packer.view()
  const sample = {
    jobStart: Array.from(jobStart),
    optionStart: Array.from(optionStart),
    machine: Array.from(machine),
    load: Array.from(load),
  }
  return { lengths, stageStart, sample }
}

/** Rounding keeps the model file short. `toPrecision` is ten times slower, so only extreme amounts use it. */
function toSixDigits(amount: number): number {
  if (!(amount >= 1e-3 && amount < 1e6)) return Number(amount.toPrecision(6))
  let scale = 1
  while (amount * scale < 1e5) scale *= 10
  return Math.round(amount * scale) / scale
}

function draw(pooled: Instance, lengths: number[]): Drawn[] {
  const rate = Math.min(1, PATTERN.mostJobs / jobCount(pooled), PATTERN.mostAmounts / pooled.load.length)
  const random = seededRandom(0)
  const drawn: Drawn[] = []
  let t = 0
  lengths.forEach((length, day) => {
    for (let index = 0; index < length; index++, t++)
      if (t === 0 || random() < rate)
        drawn.push({ t, day, position: (index + 0.5) / length, ...traitsOf(pooled, t) })
  })
  return drawn
}

/** The number of stages that best predicts each day's jobs from the other days'. */
function stageCountOf(drawn: Drawn[], days: number): number {
  // With few days, alternate jobs are held out instead.
  const folds = Array.from({ length: days < 3 ? 2 : Math.min(days, PATTERN.folds) }, (): Drawn[] => [])
  drawn.forEach((job, index) => folds[(days < 3 ? index : job.day) % folds.length].push(job))

  const [byEligible, bySize] = [withRepeats(folds, 'eligible'), withRepeats(folds, 'size')]
  let [best, bestGain] = [1, PATTERN.leastGain * drawn.length]
  for (let stages = PATTERN.fewestStages; stages <= PATTERN.mostStages; stages *= 2) {
    const gain = heldOutGain(byEligible, stages, 'eligible') + heldOutGain(bySize, stages, 'size')
    if (gain > bestGain) [best, bestGain] = [stages, gain]
  }
  return best
}

/** A value that only one job has predicts nothing once that job is held out. */
function withRepeats(folds: Drawn[][], trait: keyof JobTraits): Drawn[][] {
  const isRepeated = new Map<number, boolean>()
  for (const fold of folds) for (const job of fold) isRepeated.set(job[trait], isRepeated.has(job[trait]))
  return folds.map((fold) => fold.filter((job) => isRepeated.get(job[trait])))
}

function heldOutGain(folds: Drawn[][], stages: number, trait: keyof JobTraits): number {
  const lift = new StageLift(stages)
  const stageOf = (job: Drawn): number => Math.floor(job.position * stages)
  const count = (fold: Drawn[], times: number): void =>
    fold.forEach((job) => lift.add(job[trait], stageOf(job), times))

  for (const fold of folds) count(fold, 1)
  let gain = 0
  for (const fold of folds) {
    count(fold, -1)
    for (const job of fold) gain += Math.log(lift.at(job[trait], stageOf(job)))
    count(fold, 1)
  }
  return gain
}
