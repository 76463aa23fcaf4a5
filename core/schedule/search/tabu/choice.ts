import type { Dice } from '../base/dice'

/** The best of the moves that are offered to it. Ties are broken at random. */
export class Choice {
  job = 0
  machine = 0
  place = 0
  score = Infinity
  private ties = 0

  constructor(private readonly dice: Dice) {}

  offer(score: number, job: number, machine: number, place: number): void {
    if (score > this.score) return
    this.ties = score < this.score ? 1 : this.ties + 1
    if (this.ties > 1 && this.dice.below(this.ties) > 0) return
    this.score = score
    this.job = job
    this.machine = machine
    this.place = place
  }
}
