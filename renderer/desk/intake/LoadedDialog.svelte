<!-- @component What loading an export again found. Orders that it lacks are cancelled only on request. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import Dialog from '../../shared/Dialog.svelte'
  import { formatCount, formatNumber } from '../../shared/format'
  import Notice from '../../shared/Notice.svelte'
  import { useShell } from '../../shared/shell'
  import type { OrdersReport } from '../types'

  let { report, notes, onclose }: { report: OrdersReport; notes: string[]; onclose: () => void } = $props()

  const shell = useShell()
  const request = crypto.randomUUID()
  const { added, changed, gone, kept, same } = $derived(report)
  const described = ({ id, what }: { id: string; what: string }): string =>
    what.startsWith(`${id} `) ? what : `${id}: ${what}`
  const groups = $derived(
    [
      { name: 'New', count: added.count, lines: added.first, isInline: true, hint: 'In the queue.' },
      {
        name: 'Changed',
        count: changed.count,
        lines: changed.first.map(described),
        hint: 'The plan has followed.',
      },
      {
        name: 'Not changed',
        count: kept.count,
        lines: kept.first.map(described),
        hint: 'These stay as they were.',
      },
      {
        name: 'Gone',
        count: gone.count,
        lines: gone.first.map(({ id, started }) => (started ? `${id} (started)` : id)),
        isInline: true,
        hint: 'No longer in the file. They stay in the plan unless you cancel them.',
      },
    ].filter(({ count }) => count > 0),
  )

  async function cancelGone(): Promise<void> {
    await shell.attempt(() =>
      call('clock.cancel', { request, jobs: gone.jobs, reason: 'No longer in the export' }),
    )
    onclose()
  }
</script>

<Dialog title="What the file changed" wide {onclose} onsubmit={onclose}>
  {#each groups as { name, count, lines, isInline, hint } (name)}
    <section aria-label={name}>
      <h3>{name}: {formatNumber(count, 0)} <span class="muted small">{hint}</span></h3>
      <ul class="small" class:isInline>
        {#each lines as line, at (at)}<li>{line}</li>{/each}
        {#if count > lines.length}<li class="muted">and {formatNumber(count - lines.length, 0)} more</li>{/if}
      </ul>
    </section>
  {/each}
  {#if same > 0}<p class="muted">{formatCount(same, 'order is', 'orders are')} the same as before.</p>{/if}
  {#each notes as note (note)}<Notice>{note}</Notice>{/each}
  {#snippet actions()}
    {#if gone.count > 0}
      <Button variant="danger" onclick={cancelGone}>
        Cancel {formatCount(gone.count, 'order that is', 'orders that are')} gone
      </Button>
    {/if}
    <Button type="submit" variant="primary" autofocus>{gone.count > 0 ? 'Keep them' : 'Close'}</Button>
  {/snippet}
</Dialog>

<style>
  h3 span {
    margin-left: var(--space-2);
    font-weight: 400;
  }

  ul {
    margin: var(--space-1) 0 0;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
    list-style: none;
  }

  .isInline {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
  }
</style>
