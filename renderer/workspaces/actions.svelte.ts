import { call, save, upload } from '../shared/client'
import type { Screen } from '../shared/shell'
import type { Kind } from '../shared/words'
import type { WindowShell } from '../window/window-shell.svelte'

type DialogName = 'new' | 'open' | 'restore' | 'restore-failed'

export interface Preparation {
  kind: Kind
  fraction?: number
  step: string
  cancel(): void
}

/** What the menu, the first screen and the dialogs do with workspaces. */
export class WorkspaceActions {
  dialog = $state<DialogName>()
  preparing = $state<Preparation>()
  /** Where the dialog's workspace should open. */
  private landing: Screen | undefined

  constructor(private readonly shell: WindowShell) {}

  show(dialog: DialogName, landing?: Screen): void {
    this.dialog = dialog
    this.landing = landing
  }

  close = (): void => {
    this.dialog = undefined
  }

  create(name: string, kind: Kind, choosePlace: boolean): Promise<void> {
    return this.change(
      () => call('workspace.create', { name, kind, choosePlace, clock: kind === 'shop' }),
      this.landing,
    )
  }

  openRecent(id: string, landing?: Screen): Promise<void> {
    return this.change(() => call('workspace.openRecent', { id }), landing)
  }

  openAllTheSame(id: string): Promise<void> {
    return this.change(() => call('workspace.openAllTheSame', { id }))
  }

  pick(): Promise<void> {
    return this.change(() => call('workspace.pick'))
  }

  openCopy(file: File): Promise<void> {
    return this.change(async () => call('workspace.openCopy', { upload: await upload(file) }))
  }

  restore(workspace: string, backup: string): Promise<void> {
    return this.change(async () => {
      await call('workspace.restore', { workspace, backup })
      this.shell.toast('The backup is restored.')
    })
  }

  async saveCopy(): Promise<void> {
    if (await this.shell.attempt(async () => save(await call('workspace.copy'))))
      this.shell.toast('A copy is saved.')
  }

  async openSample(kind: Kind, afresh = false): Promise<void> {
    if (this.preparing) return
    const earlier = this.shell.workspace?.open?.id
    const stop = new AbortController()
    const preparation = { kind, step: 'Generating the days', cancel: () => stop.abort() }
    this.preparing = preparation
    this.close()
    await this.change(async () => {
      const { model } = await call(
        'samples.open',
        { kind, afresh, clock: kind === 'shop' },
        {
          signal: stop.signal,
          onProgress: ({ fraction, step }) => step && (this.preparing = { ...preparation, fraction, step }),
        },
      )
      // Nobody waits for the backtest, and the Training screen offers it again should it be cut short.
      if (model !== null) call('training.check', { id: model }).catch(() => undefined)
    })
    if (stop.signal.aborted && earlier) await this.openRecent(earlier)
    this.preparing = undefined
  }

  /** `work` answers false if the user cancels the system's dialog. */
  private async change(work: () => Promise<unknown>, landing?: Screen): Promise<void> {
    const { shell } = this
    const earlier = shell.workspace?.failed?.message
    try {
      if ((await work()) === false) return
      await shell.refresh()
      this.close()
      if (landing) shell.go(landing)
    } catch (error) {
      await shell.refresh()
      // A workspace that will not open has a banner of its own, with the remedies.
      if (shell.workspace?.failed && shell.workspace.failed.message !== earlier) this.close()
      else await shell.attempt(() => Promise.reject(error))
    }
  }
}
