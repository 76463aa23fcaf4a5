<!-- @component One type's row of the run-time table, turned on its side so that any number of machines fit. -->
<script lang="ts">
  import { call } from '../shared/client'
  import { formatNumber } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import Table from '../shared/Table.svelte'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'
  import RunTimeRow from './RunTimeRow.svelte'

  let { type }: { type: string } = $props()

  const times = query(() => call('data.typeTimes', { type }))
  const listing = new Listing(
    () => times.value?.cells,
    ({ machine }) => machine,
  )
</script>

<div class="stack">
  <div class="row head">
    <h2 class="truncate" title={type}>{type}</h2>
    <Pager bind:page={listing.page} total={listing.found.length} />
    <input
      type="search"
      aria-label="Find a machine"
      placeholder="Find a machine"
      bind:value={listing.search}
    />
  </div>
  <Loaded query={times}>
    {#snippet children({ usualQuantity })}
      <Table label="Run times of {type}">
        <thead>
          <tr>
            <th>May run on</th>
            <th class="number">Setup, min</th>
            <th class="number">Piece, min</th>
            <th class="number" title="The time for this type's usual quantity">
              Time for {formatNumber(usualQuantity)}
            </th>
            <th class="number">Rows</th>
            <th><span class="visually-hidden">Edits</span></th>
          </tr>
        </thead>
        <tbody>
          {#each listing.shown as cell (cell.machine)}<RunTimeRow {type} {cell} />{/each}
          <NoMatch {listing} columns={6} />
        </tbody>
      </Table>
      <p class="muted small">
        Time = setup + piece × quantity. Rows are those of the log behind a time. Your edits outlast imports.
      </p>
    {/snippet}
  </Loaded>
</div>

<style>
  .head {
    flex: none;
    flex-wrap: nowrap;
  }
  .number {
    padding-left: 0;
  }
  h2 {
    flex: 1;
  }
  input {
    width: 10rem;
  }
</style>
