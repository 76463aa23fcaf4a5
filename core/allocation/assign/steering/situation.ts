import type { Outlook } from '../../forecast/forecast'
import type { Loads } from '../loads/plain-rules'

/** All that the scenarios are solved from, copied at one moment so that they can be solved later. */
export interface Situation extends Loads {
  outlook: Outlook
  /** By machine: whether it can still get jobs, being neither down nor absent. */
  available: readonly boolean[]
  /** By scenario: how many jobs follow the next one. */
  remaining: readonly number[]
  /** The chance that the day ends soon, times the part of a usual day that would then be missing. */
  earlyEndRisk: number
  jobSize: number
  /** Whether a load, a capacity or a machine's being down has changed since the last decision. */
  corrected: boolean
}
