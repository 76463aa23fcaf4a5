import type { Shell } from '../../shared/shell'
import type { StepView } from '../types'
import { PendingMove, placeAt } from './move.svelte'

export function canMove({ status }: StepView): boolean {
  return status !== 'done' && status !== 'queued'
}

/** The one move that the screen is in the middle of, if any. */
export class Moving {
  move = $state.raw<PendingMove>()
  by = $state<'pointer' | 'keys' | 'dialog'>()

  constructor(private readonly shell: Shell) {}

  begin(step: StepView, by: NonNullable<Moving['by']>): void {
    if (!canMove(step) || step.machine === null) return
    this.move = new PendingMove(step)
    this.by = by
    // A job that is under way, or stuck, is moved in order to get it off its machine.
    const leaves = by === 'dialog' && (step.status !== 'waiting' || step.end === null)
    const other = leaves ? step.options.find(({ machine }) => machine !== step.machine) : undefined
    void this.move.aim(other?.machine ?? step.machine, placeAt(step.start ?? 0))
  }

  async drop(): Promise<void> {
    const { move } = this
    if (!move) return
    const destination = await move.destination()
    const refusal = move.cost?.possible === false ? move.cost.reason : undefined
    // Of a job that is under way, the dialog asks how much has been made.
    if (destination && !refusal && move.step.status !== 'waiting') return void (this.by = 'dialog')
    this.end()
    if (refusal) this.shell.toast(refusal, { tone: 'warn' })
    else await this.shell.attempt(() => move.make())
  }

  end = (): void => {
    this.move = this.by = undefined
  }
}
