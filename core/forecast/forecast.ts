import { Packer, type PackedJobs } from '../problem/packed'
import { mixHash } from '../problem/random'
import { Attendance } from './attendance'
import { Horizon } from './horizon'
import { Mix } from './mix'
import { pastOf, type Past } from './past'
import type { Pattern } from './pattern'
import { traitsOf, type Traits } from './traits'

/** A spell is this part of the jobs seen, and at least so many. */
const [SPELL, SHORTEST_SPELL] = [0.15, 40]

const unit = (hash: number): number => hash / 2 ** 32

/** What is still to come today, judged from past days and from the jobs seen so far. */
export class Forecast {
  /** The history's sample, then today's jobs. */
  jobs: PackedJobs
  readonly horizon: Horizon
  readonly attendance: Attendance
  /** The chance that a later job is like one of today's. */
  todayShare = 0
  private readonly packer: Packer
  private readonly mix: Mix
  private readonly stageStart: number[]
  private readonly stages: number
  private readonly lifts: Past['lifts']
  private readonly today: Traits[] = []

  constructor(pattern: Pattern) {
    const past = pastOf(pattern)
    this.stageStart = pattern.stageStart
    this.stages = pattern.stageStart.length - 1
    this.horizon = new Horizon(pattern.lengths, this.stages)
    this.lifts = past.lifts
    this.attendance = new Attendance(past.namingRates)
    this.mix = new Mix(past.census)
    this.packer = Packer.after(past.jobs)
    this.jobs = this.packer.view()
  }

  get seen(): number {
    return this.today.length
  }

  /** `job` holds one job, with true amounts. */
  observe(job: PackedJobs): void {
    const traits = traitsOf(job, 0)
    this.mix.observe(
      traits,
      this.horizon.observe((stage) => this.liftOf(traits, stage)),
    )
    this.todayShare = this.mix.todayShare
    this.attendance.observe(job)
    this.today.push(traits)
    this.packer.addJob(job, 0)
    this.jobs = this.packer.view()
  }

  /**
   * Fills `picks` with indices into `jobs` that stand for the `remaining` last jobs of the day, last
   * first. One seed gives much the same picks from job to job, so that plans can start warm.
   */
  draw(seed: number, remaining: number, picks: Int32Array): void {
    const { stageStart, stages, seen } = this
    const length = seen + 1 + remaining
    const pastJobs = stageStart[stages]
    // Real arrivals come in spells, so each future repeats one stretch of today, not its average.
    const spell = Math.min(seen, Math.max(SHORTEST_SPELL, Math.round(seen * SPELL)))
    const spellStart = Math.floor(unit(mixHash(seed, -1)) * (seen - spell + 1))
    for (let slot = 0; slot < picks.length; slot++) {
      const stage = Math.floor((1 - ((slot + 0.5) * remaining) / picks.length / length) * stages)
      const hash = mixHash(seed, slot)
      const chance = unit(mixHash(hash, 1))
      if (chance < this.todayShare) {
        const index = spellStart + Math.floor(unit(hash) * spell)
        // Where days have an order, a morning job says little about the evening.
        const ownStage = Math.floor((index / length) * stages)
        const fit =
          stages === 1 ? 1 : this.liftOf(this.today[index], stage) / this.liftOf(this.today[index], ownStage)
        if (fit > 0.5 || chance < this.todayShare * fit) {
          picks[slot] = pastJobs + index
          continue
        }
      }
      const pick = stageStart[stage] + Math.floor(unit(hash) * (stageStart[stage + 1] - stageStart[stage]))
      picks[slot] = Math.min(pick, pastJobs - 1)
    }
  }

  private liftOf({ reach, size }: Traits, stage: number): number {
    return this.lifts.reach.at(reach, stage) * this.lifts.size.at(size, stage)
  }
}
