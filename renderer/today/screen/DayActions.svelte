<script lang="ts">
  import ExportDialog from '../../exporting/ExportDialog.svelte'
  import PrintButton from '../../exporting/PrintButton.svelte'
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import { useShell } from '../../shared/shell'
  import { historyKey, onCommands } from '../keys'
  import KeysDialog from './KeysDialog.svelte'
  import type { View } from '../types'

  let { view, onclose }: { view: View; onclose: () => void } = $props()

  const shell = useShell()
  const started = $derived(view.lanes.some(({ jobs }) => jobs.length > 0))
  let dialog = $state<'export' | 'keys'>()
  // One request for each state of the day, so that a key pressed twice in haste steps once.
  const page = crypto.randomUUID()

  async function step(way: 'undo' | 'redo'): Promise<void> {
    const target = view[way]
    if (!target) return
    const request = `${page} ${way} ${view.revision}`
    await shell.attempt(() => call(`today.${way}`, { request, step: target.step }))
  }

  const onCommand = onCommands({
    '?': () => (dialog = 'keys'),
    e: () => started && (dialog = 'export'),
    c: () => started && onclose(),
  })

  function onkeydown(event: KeyboardEvent): void {
    const way = historyKey(event)
    if (!way) return onCommand(event)
    event.preventDefault()
    void step(way)
  }
</script>

<svelte:window {onkeydown} />

<p class="small muted truncate" role="status" aria-label="Last action">
  {view.redo ? `Undone: ${view.redo.what}` : (view.undo?.what ?? '')}
</p>
{#each ['undo', 'redo'] as const as way (way)}
  {@const name = way === 'undo' ? 'Undo' : 'Redo'}
  <Button
    variant="quiet"
    icon={way}
    label={name}
    title={view[way] ? `${name}: ${view[way].what}` : `Nothing to ${way}`}
    disabled={!view[way]}
    onclick={() => step(way)}
  />
{/each}
<Button variant="quiet" icon="keyboard" label="Keyboard shortcuts" onclick={() => (dialog = 'keys')} />
<PrintButton day={started ? view.day : null} date={view.date} compact />
<Button icon="save" disabled={!started} onclick={() => (dialog = 'export')}>Export</Button>
<Button disabled={!started} onclick={() => onclose()}>Close the day</Button>

{#if dialog === 'keys'}
  <KeysDialog onclose={() => (dialog = undefined)} />
{:else if dialog === 'export'}
  <ExportDialog
    filter={{ day: view.day ?? undefined }}
    scope="Today's log."
    onclose={() => (dialog = undefined)}
  />
{/if}

<style>
  p {
    max-width: 24vw;
  }
</style>
