<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { formatNumber } from '../shared/format'
  import { PAGE_SIZE } from './listing.svelte'

  let { page = $bindable(), total }: { page: number; total: number } = $props()

  const last = $derived(Math.min(total, (page + 1) * PAGE_SIZE))
</script>

{#if total > PAGE_SIZE}
  <div class="row">
    <span class="muted small number" aria-live="polite">
      {formatNumber(page * PAGE_SIZE + 1, 0)}–{formatNumber(last, 0)} of {formatNumber(total, 0)}
    </span>
    <Button small icon="left" label="Previous page" disabled={page === 0} onclick={() => page--} />
    <Button small icon="right" label="Next page" disabled={last === total} onclick={() => page++} />
  </div>
{/if}

<style>
  div {
    flex: none;
    justify-content: flex-end;
  }
</style>
