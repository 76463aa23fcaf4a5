import { Packer, type PackedJobs } from '../problem/packed'
import { mixHash } from '../problem/random'
import { Attendance } from './attendance'
import { Horizon } from './horizon'
import { Mix } from './mix'
import type { Pattern } from './pattern'
import { StageLift } from './stage-lift'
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
  private readonly packer = new Packer()
  private readonly mix = new Mix()
  private readonly stageStart: number[]
  private readonly stages: number
  private readonly lifts: { reach: StageLift; size: StageLift }
  private readonly today: Traits[] = []

  constructor({ lengths, stageStart, sample }: Pattern) {
    this.stageStart = stageStart
    this.stages = stageStart.length - 1
    this.horizon = new Horizon(lengths, this.stages)
    this.lifts = { reach: new StageLift(this.stages), size: new StageLift(this.stages) }
    const past = {
      jobStart: Int32Array.from(sample.jobStart),
      optionStart: Int32Array.from(sample.optionStart),
      machine: Int32Array.from(sample.machine),
      load: Float64Array.from(sample.load),
    }
    this.attendance = new Attendance(past, stageStart)
    for (let stage = 0; stage < this.stages; stage++)
      for (let t = stageStart[stage]; t < stageStart[stage + 1]; t++) {
        const traits = traitsOf(past, t)
        this.lifts.reach.add(traits.reach, stage)
        this.lifts.size.add(traits.size, stage)
        this.mix.addPast(traits)
        this.packer.addJob(past, t)
      }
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
