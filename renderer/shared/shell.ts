import { createContext } from 'svelte'
import type { Tone } from './tone'
import type { Words } from './words'

export type Screen = 'today' | 'log' | 'training' | 'data' | 'import' | 'erp'

export interface ToastOptions {
  tone?: Tone
  action?: { label: string; run: () => void }
}

/** What every screen may ask of the window round it. Its fields are reactive. */
export interface Shell {
  readonly words: Words
  /** Whether the open workspace's desk runs on the clock. */
  readonly clock: boolean
  /** Differs for each opening of a workspace, so that what a screen remembers of one is not used for another. */
  readonly opening: string
  readonly theme: 'light' | 'dark'
  /** Counts the workspace's changes, whether this page or another made them. */
  readonly revision: number
  go(screen: Screen): void
  toast(message: string, options?: ToastOptions): void
  /** Runs what the user asked for. If that fails, says why and gives undefined. */
  attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined>
}

export const [useShell, provideShell] = createContext<Shell>()
