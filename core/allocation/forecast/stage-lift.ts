import { PATTERN } from './parameters'

/** Counts, for each value of one trait, how it was spread over the stages of past days. */
export class StageLift {
  private readonly counts = new Map<number, Float64Array>()

  constructor(private readonly stages: number) {}

  add(value: number, stage: number, count = 1): void {
    let row = this.counts.get(value)
    if (!row) this.counts.set(value, (row = new Float64Array(this.stages + 1)))
    row[stage] += count
    row[this.stages] += count
  }

  /** How much more often than usual the value comes at this stage; near 1 where evidence is thin. */
  at(value: number, stage: number): number {
    const row = this.counts.get(value)
    if (!row) return 1
    const usual = row[this.stages] / this.stages
    const pseudocount = PATTERN.pseudocount + PATTERN.relativePseudocount * usual
    return (row[stage] + pseudocount) / (usual + pseudocount)
  }
}
