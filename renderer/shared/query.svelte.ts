import { messageOf } from './message'
import { useShell } from './shell'

export interface Query<Value> {
  /** Undefined until the first answer; after that the last answer stays while the next is on its way. */
  readonly value: Value | undefined
  readonly error: string | undefined
  refresh(): void
}

/**
 * Keeps an answer fresh: asks again when the workspace changes, or any state that `load` reads before
 * its first await. Call it while a component is being set up.
 */
export function query<Value>(load: () => Promise<Value>): Query<Value> {
  const shell = useShell()
  let value = $state.raw<Value>()
  let error = $state<string>()
  let refreshes = $state(0)
  let [asked, answered] = [0, 0]

  function settle(turn: number, show: () => void): void {
    if (turn < answered) return
    answered = turn
    show()
  }

  $effect(() => {
    void [shell.revision, refreshes]
    const turn = ++asked
    load().then(
      (answer) => settle(turn, () => ([value, error] = [answer, undefined])),
      (failure) => settle(turn, () => (error = messageOf(failure))),
    )
  })

  return {
    get value() {
      return value
    },
    get error() {
      return error
    },
    refresh: () => void refreshes++,
  }
}
