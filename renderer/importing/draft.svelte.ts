import { isField, withAnswer } from '../../core/tables/answer'
import type { Choices, Field } from '../../core/tables/choices'
import type { Setting } from '../../core/tables/reading'
import type { Preview } from '../../main/planner/importing/preview'
import { call, wasCancelled, type CallInput } from '../shared/client'
import { messageOf } from '../shared/message'

export const PASTED_NAME = 'Pasted cells'

type DraftInput = CallInput<'importing.preview'>

interface Work {
  step: string
  fraction?: number
  stop: AbortController
}

type CallOptions = NonNullable<Parameters<typeof call<'importing.preview'>>[2]>

/** A file on its way in: what the user has chosen, and what importing it like that would do. */
export class ImportDraft {
  input: DraftInput
  preview = $state.raw<Preview>()
  /** Whether the choices began as those of an earlier file. */
  remembered = $state(false)
  error = $state<string>()
  work = $state.raw<Work>()
  /** The input that `preview` shows. */
  private shown: DraftInput

  constructor(
    readonly name: string,
    input: DraftInput,
  ) {
    this.input = $state.raw(input)
    this.shown = input
  }

  /** Runs one call with progress, in place of any that is running. Gives undefined if it did not finish. */
  async run<Result>(
    step: string,
    send: (options: CallOptions) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.cancel()
    const stop = new AbortController()
    const isLatest = (): boolean => this.work?.stop === stop
    this.work = { step, stop }
    this.error = undefined
    try {
      const result = await send({
        signal: stop.signal,
        onProgress: ({ fraction, step: now }) => {
          if (isLatest()) this.work = { step: now || step, fraction: fraction || undefined, stop }
        },
      })
      return isLatest() ? result : undefined
    } catch (error) {
      if (isLatest() && !wasCancelled(error)) this.error = messageOf(error)
      return undefined
    } finally {
      if (isLatest()) this.work = undefined
    }
  }

  cancel(): void {
    this.work?.stop.abort()
  }

  /** A change that is cancelled or refused is taken back, so that the import is always what is shown. */
  async change(change: Partial<DraftInput> = {}): Promise<void> {
    const input = (this.input = { ...this.input, ...change })
    const preview = await this.run('Reading the file', (options) => call('importing.preview', input, options))
    if (this.input !== input) return
    if (preview) {
      if (input.recall !== false) this.remembered = preview.remembered
      this.preview = preview
      this.shown = { ...input, choices: preview.choices, recall: false }
    }
    this.input = this.shown
  }

  choose(choices: Choices): void {
    void this.change({ choices: { ...this.input.choices, ...choices }, skipBadRows: false })
  }

  answer(about: Setting | Field, value: string): void {
    const { sheet, encoding, separator, columns, ...others } = this.input.choices ?? {}
    const source = { sheet, encoding, separator }
    // These lead to other headers, to which what was chosen for the old ones does not apply.
    const anew = ['sheet', 'encoding', 'separator', 'headerRow'].includes(about)
    const settled = isField(about) ? freed(columns, value) : about === 'layout' ? undefined : columns
    const kept = anew ? source : { ...source, ...others, columns: settled }
    void this.change({
      choices: withAnswer(kept, about, value),
      recall: anew,
      overlap: undefined,
      skipBadRows: false,
    })
  }

  /** Goes back to the guesses. */
  reset(): void {
    this.remembered = false
    void this.change({ choices: { sheet: this.input.choices?.sheet }, recall: false })
  }
}

/** A column holds one field, so choosing it for another frees it. */
function freed(columns: Choices['columns'] = {}, header: string): Choices['columns'] {
  return Object.fromEntries(Object.entries(columns).filter(([, chosen]) => chosen !== header))
}
