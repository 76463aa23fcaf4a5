import { Packer, type PackedJobs } from '../../problem/packed'
import { mixHash } from '../../problem/random'
import { Attendance } from './attendance'
import { increment, pastOf, type Census, type StudiedPattern } from './past'
import { Horizon } from './horizon'
import { HISTORY_WORTHS, type ForecastParameters } from './parameters'
import type { Pattern } from './pattern'
import { traitsOf, type JobTraits } from './traits'

/** The forecast as it stood after some number of jobs. Later jobs do not change it. */
export interface DayOutlook {
  seen: number
  /** The chance that a later job is like one of today's. */
  todayShare: number
  /** The history's sample, then today's jobs. */
  jobs: PackedJobs
}

const uniform = (hash: number): number => hash / 2 ** 32

/** What is still to come today, judged from past days and from the jobs seen so far. */
export class Forecast {
  readonly horizon: Horizon
  readonly attendance: Attendance
  private readonly packer: Packer
  private readonly mix: Mix
  private readonly stageStart: number[]
  private readonly stages: number
  private readonly lifts: StudiedPattern['lifts']
  private readonly today: JobTraits[] = []

  constructor(
    pattern: Pattern,
    private readonly parameters: ForecastParameters,
  ) {
    const past = pastOf(pattern)
    this.stageStart = pattern.stageStart
    this.stages = pattern.stageStart.length - 1
    this.horizon = new Horizon(pattern.lengths, this.stages, parameters)
    this.lifts = past.lifts
    this.attendance = new Attendance(past.namingRates, parameters)
    this.mix = new Mix(past.census, parameters)
    this.packer = Packer.after(past.jobs)
  }

  /** Whether the kinds of job depend on the stage of the day. */
  get isOrdered(): boolean {
    return this.stages > 1
  }

  /** `job` holds one job, with true amounts. */
  observe(job: PackedJobs): void {
    const traits = traitsOf(job, 0)
    const lift = this.horizon.observe((stage) => this.liftOf(traits, stage))
    this.mix.observe(traits, lift)
    this.attendance.observe(job)
    this.today.push(traits)
    this.packer.addJob(job, 0)
  }

  outlook(): DayOutlook {
    return { seen: this.today.length, todayShare: this.mix.todayShare, jobs: this.packer.view() }
  }

  /**
   * Fills `picks` with indices into the outlook's jobs that stand for the `remaining` last jobs of the
   * day, last first. One seed gives much the same picks from job to job, so that a solve can start warm.
   */
  draw({ seen, todayShare }: DayOutlook, seed: number, remaining: number, picks: Int32Array): void {
    const { stageStart, stages } = this
    const { blockFraction, shortestBlock, leastStageFit } = this.parameters
    const length = seen + 1 + remaining
    const pastJobs = stageStart[stages]
    const block = Math.min(seen, Math.max(shortestBlock, Math.round(seen * blockFraction)))
    const blockStart = Math.floor(uniform(mixHash(seed, -1)) * (seen - block + 1))
    for (let slot = 0; slot < picks.length; slot++) {
      const stage = Math.floor((1 - ((slot + 0.5) * remaining) / picks.length / length) * stages)
      const hash = mixHash(seed, slot)
      const chance = uniform(mixHash(hash, 1))
      if (chance < todayShare) {
        const index = blockStart + Math.floor(uniform(hash) * block)
        // Where days have an order, a morning job says little about the evening.
        const ownStage = Math.floor((index / length) * stages)
        const fit =
          stages === 1 ? 1 : this.liftOf(this.today[index], stage) / this.liftOf(this.today[index], ownStage)
        if (fit > leastStageFit || chance < todayShare * fit) {
          picks[slot] = pastJobs + index
          continue
        }
      }
      const pick = stageStart[stage] + Math.floor(uniform(hash) * (stageStart[stage + 1] - stageStart[stage]))
      picks[slot] = Math.min(pick, pastJobs - 1)
    }
  }

  private liftOf({ eligible, size }: JobTraits, stage: number): number {
    return this.lifts.eligible.at(eligible, stage) * this.lifts.size.at(size, stage)
  }
}

/**
 * Judges whether the next job will be more like today's jobs or like the history's. It is a Pólya
 * urn that starts with the history in it, and learns from today how many jobs the history is worth.
 */
class Mix {
  private readonly todayKinds = new Map<number, number>()
  private readonly belief: number[] = HISTORY_WORTHS.map(({ prior }) => prior)
  private seen = 0

  constructor(
    private readonly past: Census,
    private readonly parameters: ForecastParameters,
  ) {}

  /** `lift` is how much more often than usual the history has such jobs at this stage. */
  observe({ kind, eligible }: JobTraits, lift: number): void {
    const { belief, seen, past, parameters } = this
    const inHistory = (lift * (past.kinds.get(kind) ?? parameters.unseenCount)) / past.jobs
    const repeats = increment(this.todayKinds, kind)
    const isNovel = repeats === 0 && !past.eligibleSets.has(eligible)
    let total = 0
    HISTORY_WORTHS.forEach(({ worth }, h) => {
      // A set of machines that the history never had is evidence against it, even before it repeats.
      const likelihood = isNovel
        ? past.noveltyRate + (1 - past.noveltyRate) / (1 + worth)
        : (worth * inHistory + repeats) / (worth + seen)
      total += belief[h] *= likelihood
    })
    belief.forEach((value, h) => (belief[h] = value / total + parameters.leastBelief))
    this.seen++
  }

  /** The chance that a later job is like one of today's. */
  get todayShare(): number {
    const { belief, seen } = this
    return HISTORY_WORTHS.reduce((sum, { worth }, h) => sum + (belief[h] * seen) / (worth + seen), 0)
  }
}
