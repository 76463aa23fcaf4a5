<!-- @component Sends a file of open work on to the Today screen. -->
<script lang="ts">
  import type { Preview } from '../../main/planner/importing/preview'
  import Button from '../shared/Button.svelte'
  import { call, type CallOutput } from '../shared/client'
  import { formatCount } from '../shared/format'
  import { useShell } from '../shared/shell'
  import LoadedDialog from '../desk/intake/LoadedDialog.svelte'
  import { PASTED_NAME, type ImportDraft } from './draft.svelte'

  interface Props {
    draft: ImportDraft
    preview: Preview
    disabled: boolean
    onclose: () => void
  }

  let { draft, preview, disabled, onclose }: Props = $props()

  const STEP = 'Adding to the queue'

  const shell = useShell()
  let updated = $state.raw<CallOutput<'clock.loadFile'>>()

  async function queue(): Promise<void> {
    const { upload, choices, recall, skipBadRows } = draft.input
    const input = { request: crypto.randomUUID(), upload, choices, recall, skipBadRows }
    // A file with rows left out says nothing about the orders that it lacks.
    const partial = draft.name === PASTED_NAME || preview.rows.bad > 0
    const queued = shell.clock
      ? await draft.run(STEP, (options) => call('clock.loadFile', { ...input, partial }, options))
      : await draft.run(STEP, (options) => call('today.queueFile', input, options))
    if (!queued) return
    if (queued.unknownTypes.length) return draft.change()
    const headers = preview.columns.map(({ header }) => header)
    await shell.attempt(() => call('importing.remember', { headers, choices: preview.choices }))

    if ('known' in queued) {
      const { job, jobs } = shell.words
      leave(
        `${formatCount(queued.added, job, jobs)} added to the queue${queued.known ? `; ${queued.known} had come before` : ''}.`,
      )
    } else if (queued.changed.count + queued.gone.count + queued.kept.count + queued.same > 0)
      updated = queued
    else leave(`${formatCount(queued.added.count, 'order')} added to the queue.`)
  }

  function leave(message?: string): void {
    if (message) shell.toast(message)
    onclose()
    shell.go('today')
  }
</script>

<Button variant={preview.effect.on === 'queue' ? 'primary' : 'secondary'} {disabled} onclick={queue}>
  Add to today's queue
</Button>
{#if updated}<LoadedDialog report={updated} notes={[]} onclose={() => leave()} />{/if}
