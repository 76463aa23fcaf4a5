<script lang="ts">
  import type { LogFilter } from '../exporting/export-options'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import EventTable from './EventTable.svelte'
  import Pages, { PAGE } from './Pages.svelte'

  let { filter, onclear }: { filter: LogFilter; onclear: () => void } = $props()

  // Another filter starts at the first page.
  let offset = $derived(filter && 0)
  const found = query(() => call('log.entries', { filter, offset, limit: PAGE }))
</script>

<Loaded query={found}>
  {#snippet children({ total, entries })}
    {#if total === 0}
      <EmptyState icon="search" title="No event matches" text="Try fewer words, or another day.">
        <Button onclick={() => onclear()}>Clear the filters</Button>
      </EmptyState>
    {:else}
      {#key offset}<EventTable {entries} />{/key}
      <Pages bind:offset {total} back="Newer" on="Older" />
    {/if}
  {/snippet}
</Loaded>
