import type { AppProcess } from '../app-process'

/** Work that goes on until the app is killed, and keeps a ledger of what the app confirmed. */
export interface Workload {
  name: string
  /** How many changes were confirmed. */
  count(): number
  /** Whether a change had been sent and not answered. */
  isInterrupted(): boolean
  /** Makes one change. */
  step(app: AppProcess): Promise<void>
  /** After a restart: holds the app to the ledger, and settles the interrupted change. */
  audit(app: AppProcess): Promise<void>
}
