<!-- @component One type's row of the run-time table, turned on its side so that any number of machines fit. -->
<script lang="ts">
  import type { ReportedTimes } from '../../core/desk/reports/reported-times'
  import { call } from '../shared/client'
  import { formatNumber } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import Table from '../shared/Table.svelte'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'
  import RunTimeRow from './RunTimeRow.svelte'
  import Toolbar from './Toolbar.svelte'

  let { type, reported }: { type: string; reported: ReportedTimes['cells'] } = $props()

  /** So many fit on the screen, and need no search. */
  const FEW_MACHINES = 10

  const times = query(() => call('data.typeTimes', { type }))
  const differences = $derived(reported.filter((cell) => cell.type === type && cell.source !== 'own'))
  const listing = new Listing(
    () => times.value?.cells,
    ({ machine }) => machine,
  )
</script>

<div class="stack">
  {#if (times.value?.cells.length ?? 0) > FEW_MACHINES}
    <Toolbar label="Find a machine" bind:search={listing.search}>
      <Pager bind:page={listing.page} total={listing.found.length} />
    </Toolbar>
  {/if}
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
          {#each listing.shown as cell (cell.machine)}<RunTimeRow
              {type}
              {cell}
              difference={differences.find(({ machine }) => machine === cell.machine)}
            />{/each}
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
  div {
    min-height: 0;
  }
  .number {
    padding-left: 0;
  }
</style>
