<script lang="ts">
  import ExportDialog from '../../exporting/ExportDialog.svelte'
  import PrintButton from '../../exporting/PrintButton.svelte'
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import { useShell } from '../../shared/shell'
  import { onCommands } from '../../today/keys'
  import KeysDialog from '../../today/KeysDialog.svelte'
  import UndoButtons from '../../today/UndoButtons.svelte'
  import { allocationKeys } from './allocation-keys'
  import type { View } from '../../today/types'

  let { view, onclose }: { view: View; onclose: () => void } = $props()

  const shell = useShell()
  const started = $derived(view.lanes.some(({ jobs }) => jobs.length > 0))
  let dialog = $state<'export' | 'keys'>()
  const onCommand = onCommands({
    '?': () => (dialog = 'keys'),
    e: () => started && (dialog = 'export'),
    c: () => started && onclose(),
  })
</script>

<svelte:window onkeydown={onCommand} />

<UndoButtons {view} send={(way, input) => call(`today.${way}`, input)} />
<Button variant="quiet" icon="keyboard" label="Keyboard shortcuts" onclick={() => (dialog = 'keys')} />
<PrintButton day={started ? view.day : null} date={view.date} compact />
<Button icon="save" disabled={!started} onclick={() => (dialog = 'export')}>Export</Button>
<Button disabled={!started} onclick={() => onclose()}>Close the day</Button>

{#if dialog === 'keys'}
  <KeysDialog keys={allocationKeys(shell.words)} onclose={() => (dialog = undefined)} />
{:else if dialog === 'export'}
  <ExportDialog
    filter={{ day: view.day ?? undefined }}
    scope="Today's log."
    onclose={() => (dialog = undefined)}
  />
{/if}
