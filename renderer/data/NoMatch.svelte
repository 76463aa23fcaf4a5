<!-- @component A table's last row, for when a search finds nothing. -->
<script lang="ts" generics="Item">
  import type { Listing } from './listing.svelte'

  let { listing, columns }: { listing: Listing<Item>; columns: number } = $props()
</script>

{#if listing.found.length === 0}
  <tr><td class="muted" colspan={columns}>Nothing matches “{listing.search}”.</td></tr>
{/if}

<style>
  td {
    padding: var(--space-5);
    text-align: center;
  }
</style>
