<script lang="ts">
  import { formatSpan, formatWhen } from '../../shared/wall-time'
  import Punctuality from '../Punctuality.svelte'
  import { madeLateList } from '../wording'
  import type { PendingMove } from './move.svelte'

  let { move, now }: { move: PendingMove; now: number } = $props()

  const cost = $derived(move.shown)
</script>

<div class="small" role="status" aria-label="Cost of the move" aria-busy={!move.cost}>
  {#if !cost}
    <p class="muted">Working out the cost…</p>
  {:else if !cost.possible}
    <p class="harm">{cost.reason}</p>
  {:else}
    <p class="row">
      {#if cost.start !== null && cost.end !== null}<strong>
          {formatSpan(cost.start, cost.end, now)}
        </strong>{/if}
      {#if cost.ready !== null && cost.ready !== cost.end}<span>
          Order ready {formatWhen(cost.ready, now)}
        </span>{/if}
      <Punctuality outcome={cost} due={move.step.due} />
    </p>
    <p>{cost.effect.summary}.</p>
    {#if cost.effect.madeLateCount > 0}<p class="harm">Makes late: {madeLateList(cost.effect)}.</p>{/if}
  {/if}
</div>

<style>
  .harm {
    color: var(--bad);
    font-weight: 500;
  }
</style>
