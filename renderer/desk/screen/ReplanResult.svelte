<!-- @component What a better plan gains, and what it would move. -->
<script lang="ts">
  import { formatCount, formatNumber } from '../../shared/format'
  import Notice from '../../shared/Notice.svelte'
  import Table from '../../shared/Table.svelte'
  import { formatWhen } from '../../shared/wall-time'
  import type { ReplanProposal } from '../types'
  import { madeLateList } from '../wording'

  let { proposal, now }: { proposal: ReplanProposal; now: number } = $props()

  const { effect, moves } = $derived(proposal)
  const when = (start: number | null): string => (start === null ? 'no time' : formatWhen(start, now))
</script>

<Notice tone="good" title={effect.summary}>
  {formatCount(moves.count, 'job')} would move, {formatNumber(moves.toOtherMachines, 0)} of them to another machine.
  Undo takes it all back in one step.
</Notice>
{#if effect.madeLateCount > 0}
  <Notice tone="warn">In time now, but late in the new plan: {madeLateList(effect)}.</Notice>
{/if}
<Table label="What would move" maxHeight="17rem">
  <thead><tr><th>Job</th><th>Machine</th><th>Start</th></tr></thead>
  <tbody>
    {#each moves.first as { job, id, from, to } (job)}
      <tr>
        <th scope="row">{id}</th>
        <td>
          <span class="muted">{from.machine}</span>
          {#if to.machine !== from.machine}→ <strong>{to.machine}</strong>{/if}
        </td>
        <td><span class="muted">{when(from.start)}</span> → {when(to.start)}</td>
      </tr>
    {/each}
    {#if moves.count > moves.first.length}
      <tr><td colspan="3" class="muted">and {formatNumber(moves.count - moves.first.length, 0)} more</td></tr>
    {/if}
  </tbody>
</Table>
