<script lang="ts">
  import ExportDialog from '../../exporting/ExportDialog.svelte'
  import PrintButton from '../../exporting/PrintButton.svelte'
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import { formatDay } from '../../shared/format'
  import { midnightOf } from '../../shared/wall-time'
  import { onCommands } from '../../today/keys'
  import KeysDialog from '../../today/KeysDialog.svelte'
  import UndoButtons from '../../today/UndoButtons.svelte'
  import type { ClockView } from '../types'
  import { DESK_KEYS } from './desk-keys'
  import CloseDialog from './CloseDialog.svelte'
  import ReplanDialog from './ReplanDialog.svelte'

  let { view }: { view: ClockView } = $props()

  const started = $derived(view.figures.orders > 0)
  const hasWaiting = $derived(view.machines.some(({ waiting }) => waiting > 0))
  // The floor needs this morning's list even while yesterday is still open.
  const printed = $derived(
    view.overnight
      ? { date: new Date(1000 * view.now).toISOString().slice(0, 10), since: midnightOf(view.now) }
      : { date: view.date },
  )
  let dialog = $state<'export' | 'keys' | 'replan' | 'close'>()
  const onclose = (): void => (dialog = undefined)
</script>

<svelte:window
  onkeydown={onCommands({
    '?': () => (dialog = 'keys'),
    e: () => started && (dialog = 'export'),
    c: () => started && (dialog = 'close'),
    r: () => hasWaiting && (dialog = 'replan'),
  })}
/>

<div style:--last-action-width={view.controlled ? 'max(4rem, 100vw - 70rem)' : undefined}>
  <UndoButtons {view} send={(way, input) => call(`clock.${way}`, input)} />
  <Button variant="quiet" icon="keyboard" label="Keyboard shortcuts" onclick={() => (dialog = 'keys')} />
  <PrintButton day={started ? view.day : null} {...printed} compact />
  <Button
    variant="quiet"
    icon="save"
    label="Export"
    disabled={!started}
    onclick={() => (dialog = 'export')}
  />
  <Button
    icon={view.overnight ? 'warn' : undefined}
    title={view.overnight
      ? `${formatDay(view.date)} is still open, so the figures count from then.`
      : undefined}
    disabled={!started}
    onclick={() => (dialog = 'close')}
  >
    Close {view.overnight ? formatDay(view.date, 'short') : 'the day'}
  </Button>
  <Button icon="replan" disabled={!hasWaiting} onclick={() => (dialog = 'replan')}>Re-plan</Button>
</div>

{#if dialog === 'keys'}
  <KeysDialog keys={DESK_KEYS} wide {onclose} />
{:else if dialog === 'export'}
  <ExportDialog filter={{ day: view.day ?? undefined }} scope="Today's log and plan." {onclose} />
{:else if dialog === 'replan'}
  <ReplanDialog {view} {onclose} />
{:else if dialog === 'close'}
  <CloseDialog date={view.date} has={view.has} {onclose} />
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
</style>
