import { messageOf } from '../shared/message'
import type { Screen, Shell, ToastOptions } from '../shared/shell'
import { wordsFor } from '../shared/words'
import { Theme } from './theme.svelte'

export interface Toast extends ToastOptions {
  message: string
}

const MOST_TOASTS = 3

export class WindowShell implements Shell {
  readonly themes = new Theme()
  words = $state.raw(wordsFor('shop'))
  revision = $state(0)
  screen = $state<Screen>('today')
  toasts = $state.raw<Toast[]>([])

  get theme(): Shell['theme'] {
    return this.themes.current
  }

  go = (screen: Screen): void => {
    this.screen = screen
  }

  toast = (message: string, options: ToastOptions = {}): void => {
    const others = this.toasts.filter((toast) => toast.message !== message)
    this.toasts = [...others, { message, ...options }].slice(-MOST_TOASTS)
  }

  dismiss = (toast: Toast): void => {
    this.toasts = this.toasts.filter((other) => other !== toast)
  }

  attempt = async <Result>(work: () => Promise<Result>): Promise<Result | undefined> => {
    try {
      return await work()
    } catch (error) {
      this.toast(messageOf(error), { tone: 'bad' })
      return undefined
    }
  }
}
