<script lang="ts">
  import type { ClockGuardView } from '../../core/desk/views/overview'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Dialog from '../shared/Dialog.svelte'
  import Notice from '../shared/Notice.svelte'
  import Progress from '../shared/Progress.svelte'
  import { useShell } from '../shared/shell'
  import { GUARD_LOOKS } from './guard-look'
  import ReasonField from './ReasonField.svelte'

  let { guard, onclose }: { guard: ClockGuardView; onclose: () => void } = $props()

  const shell = useShell()
  const look = $derived(GUARD_LOOKS[guard.state])
  const hasModel = $derived(guard.state !== 'no-model')
  const fallenBack = $derived(guard.state === 'fallen-back')
  const request = crypto.randomUUID()
  let reason = $state('')

  async function switchRule(): Promise<void> {
    if (hasModel) await shell.attempt(() => call('clock.setFallback', { request, on: !fallenBack, reason }))
    else shell.go('training')
    onclose()
  }
</script>

<Dialog title="Fallback" {onclose} onsubmit={switchRule}>
  <Notice tone={look.tone === 'neutral' ? 'info' : look.tone} title={look.name}>{guard.reason}</Notice>
  <p class="muted">
    The plain rule puts each order where the orders that are known suffer least. A model also keeps room for
    the orders that past days suggest will come. Loadline compares the two on today's orders, and falls back
    on the plain rule if the model does clearly worse.
  </p>
  {#if hasModel && !fallenBack}
    <Progress label="Way to the threshold" fraction={Math.max(0, Math.min(1, guard.pressure))} />
    <ReasonField label="Reason for forcing it (optional)" bind:reason />
  {/if}
  {#snippet actions()}
    <Button type="submit">
      {hasModel ? (fallenBack ? 'Resume the model' : 'Force the fallback') : 'Train a model'}
    </Button>
    <Button variant="primary" autofocus onclick={() => onclose()}>Close</Button>
  {/snippet}
</Dialog>
