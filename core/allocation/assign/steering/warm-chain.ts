import type { Ensemble, EnsembleSolver } from './ensemble'
import type { SteeringParameters } from './parameters'
import type { Situation } from './situation'

/**
 * Keeps warm starts from making advice depend on what was asked before. Each ensemble starts from that of
 * the last recorded decision, never from one that was only looked at. Recorded decisions are solved only
 * when an answer needs them, and the chain starts afresh at checkpoints, so a replay solves few of them.
 */
export class WarmChain {
  private solved?: Ensemble
  /** The decisions that were recorded after `solved`, and that nobody has needed yet. */
  private unsolved: Situation[] = []
  private sinceCheckpoint = 0
  private latestAnswer?: { situation: Situation; ensemble: Ensemble }

  constructor(
    private readonly solver: EnsembleSolver,
    private readonly parameters: SteeringParameters,
  ) {}

  at(situation: Situation): Ensemble {
    if (this.latestAnswer?.situation !== situation) {
      while (this.solveNext());
      this.latestAnswer = { situation, ensemble: this.solver.advance(situation, this.solved) }
    }
    return this.latestAnswer.ensemble
  }

  /** Solves the oldest recorded decision that the next answer needs. False if there is none. */
  solveNext(): boolean {
    const recorded = this.unsolved.shift()
    if (recorded) this.solved = this.solver.advance(recorded, this.solved)
    return recorded !== undefined
  }

  record(situation: Situation): void {
    const { checkpointDecisions, correctionDecisions } = this.parameters
    if (this.latestAnswer?.situation === situation) this.solved = this.latestAnswer.ensemble
    else this.unsolved.push(situation)
    this.sinceCheckpoint += situation.corrected ? correctionDecisions : 1
    if (this.sinceCheckpoint < checkpointDecisions) return
    this.solved = undefined
    this.unsolved = []
    this.sinceCheckpoint = 0
  }
}
