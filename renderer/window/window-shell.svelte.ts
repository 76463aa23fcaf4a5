import { call, wasCancelled, type CallOutput } from '../shared/client'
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
  workspace = $state.raw<CallOutput<'workspace.state'>>()
  /** Why the workspace's state could not be had. */
  fault = $state<string>()
  /** The user's own workspaces but the open one, latest first. */
  others = $state.raw<CallOutput<'samples.ownWorkspaces'>>([])
  revision = $state(0)
  screen = $state<Screen | 'welcome'>('today')
  toasts = $state.raw<Toast[]>([])

  private usualCapacity = $state(1)
  private readonly kind = $derived(this.workspace?.open?.kind ?? 'shop')
  readonly clock = $derived(this.workspace?.open?.clock ?? false)
  readonly opening = $derived(this.workspace?.open?.opening ?? '')
  readonly words = $derived(wordsFor(this.kind, this.usualCapacity))
  private refreshed = Promise.resolve()

  get theme(): Shell['theme'] {
    return this.themes.current
  }

  /** Learns which workspace is open before the screens ask anything of it. */
  refresh(destination?: Screen | 'welcome'): Promise<void> {
    return (this.refreshed = this.refreshed.then(() => this.load(destination)))
  }

  private async load(destination?: Screen | 'welcome'): Promise<void> {
    try {
      // A folder that cannot be listed is no reason to hide the open workspace.
      const listing = call('samples.ownWorkspaces').catch(() => [])
      const [found, own] = await Promise.all([call('workspace.state'), listing])
      const isSame = found.open?.opening === this.workspace?.open?.opening
      const screenNow = (): Screen | 'welcome' =>
        destination ?? this.screenFor(found.open?.empty ?? false, isSame)
      // Only a person leaves the first screen. A page that merely stands open must not change a program's workspace.
      const begins = found.open?.awaitsClock && screenNow() !== 'welcome'
      const workspace = begins ? await call('workspace.begin') : found
      const usualCapacity = workspace.open ? await call('training.usualCapacity') : 1
      // An "Undo" or an error belongs to the workspace that it came from.
      if (!isSame) this.toasts = this.toasts.filter(({ action, tone }) => !action && tone !== 'bad')
      this.screen = screenNow()
      const others = own.filter(({ id }) => id !== workspace.open?.id)
      Object.assign(this, { workspace, others, usualCapacity, fault: undefined })
      this.revision++
    } catch (error) {
      this.fault = messageOf(error)
    }
  }

  private screenFor(isEmpty: boolean, isSame: boolean): Screen | 'welcome' {
    if (!isEmpty) return isSame && this.screen !== 'welcome' ? this.screen : 'today'
    // An import may need a workspace of another kind, and goes on in it.
    return isSame || this.screen === 'import' ? this.screen : 'welcome'
  }

  go = (screen: Screen | 'welcome'): void => {
    if (this.workspace?.open?.awaitsClock) void this.refresh(screen)
    else this.screen = screen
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
      if (!wasCancelled(error)) this.toast(messageOf(error), { tone: 'bad' })
      return undefined
    }
  }
}
