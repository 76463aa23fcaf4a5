<!-- @component Asks what happened in a long time without word from the floor. Until it is answered, no work was done in it. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import { formatCount } from '../../shared/format'
  import Notice from '../../shared/Notice.svelte'
  import { useShell } from '../../shared/shell'
  import { formatWhen } from '../../shared/wall-time'
  import type { SilenceView } from '../types'

  let { silence, now }: { silence: SilenceView; now: number } = $props()

  const shell = useShell()
  const { from, to, machine, orders } = $derived(silence)
  const span = $derived(
    now - to < 60
      ? `since ${formatWhen(from, now)}`
      : `between ${formatWhen(from, now)} and ${formatWhen(to, now)}`,
  )

  function answer(ran: boolean): void {
    void shell.attempt(() => call('clock.answerSilence', { request: crypto.randomUUID(), ran, from }))
  }
</script>

<Notice tone="warn" title="No word from {machine ?? 'the floor'} {span}. Did the work run as planned?">
  Until you say, nothing counts as done in that time, which holds up {formatCount(orders, 'order')}.
  {#if !machine}You can also enter a holiday in the shifts, or as downtime.{/if}
  {#snippet actions()}
    <Button small onclick={() => answer(true)}>It ran as planned</Button>
    <Button small onclick={() => answer(false)}>{machine ? 'It' : 'The shop'} stood still</Button>
  {/snippet}
</Notice>
