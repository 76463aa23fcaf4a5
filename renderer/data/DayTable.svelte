<script lang="ts">
  import type { DayView } from '../../main/planner/data/day-views'
  import Badge from '../shared/Badge.svelte'
  import Button from '../shared/Button.svelte'
  import { capitalised, formatDay, formatNumber } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { formatNames } from './figures'
  import type { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'

  interface Props {
    listing: Listing<DayView>
    /** Labels. It must be reactive. */
    ticked: Set<string>
    onview: (day: DayView) => void
    onexclude: (day: DayView) => void
    ondelete: (day: DayView) => void
  }

  let { listing, ticked, onview, onexclude, ondelete }: Props = $props()

  const { words } = useShell()
  const most = $derived(listing.found.reduce((largest, { jobs }) => Math.max(largest, jobs), 1))
  const count = $derived(listing.found.filter(({ label }) => ticked.has(label)).length)

  function tick(days: DayView[], on: boolean): void {
    for (const { label } of days)
      if (on) ticked.add(label)
      else ticked.delete(label)
  }
</script>

<Table label="Past days">
  <thead>
    <tr>
      <th class="tick">
        <input
          type="checkbox"
          aria-label="Select all"
          checked={count > 0 && count === listing.found.length}
          indeterminate={count > 0 && count < listing.found.length}
          onchange={({ currentTarget }) => tick(listing.found, currentTarget.checked)}
        />
      </th>
      <th>Day</th>
      <th class="jobs"><span class="number">{capitalised(words.jobs)}</span></th>
      <th>From</th>
      <th><span class="visually-hidden">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each listing.shown as day (day.label)}
      {@const { label, jobs, excluded, files } = day}
      {@const name = formatDay(label)}
      <tr class:muted={excluded}>
        <td class="tick">
          <input
            type="checkbox"
            aria-label="Select {name}"
            checked={ticked.has(label)}
            onchange={({ currentTarget }) => tick([day], currentTarget.checked)}
          />
        </td>
        <th scope="row">
          {name}
          {#if excluded}<Badge>Excluded</Badge>{/if}
        </th>
        <td class="jobs">
          <span class="number">{formatNumber(jobs, 0)}</span>
          <span class="bar" class:excluded style:width="{(7 * jobs) / most}rem"></span>
        </td>
        <td class="muted">{files.length ? formatNames(files, 1) : 'Made in Loadline'}</td>
        <td class="number actions">
          <Button small variant="quiet" icon="search" aria-label="View {name}" onclick={() => onview(day)}>
            View
          </Button>
          <Button
            small
            variant="quiet"
            icon={excluded ? 'undo' : 'pause'}
            aria-label="{excluded ? 'Include' : 'Exclude'} {name}"
            onclick={() => onexclude(day)}
          >
            {excluded ? 'Include' : 'Exclude'}
          </Button>
          <Button small variant="quiet" icon="trash" label="Delete {name}" onclick={() => ondelete(day)} />
        </td>
      </tr>
    {/each}
    <NoMatch {listing} columns={5} />
  </tbody>
</Table>

<style>
  tbody :is(th, td) {
    overflow-wrap: anywhere;
  }
  .tick {
    width: 1%;
    padding-right: 0;
  }
  input {
    display: block;
  }
  .jobs {
    width: 14rem;
    white-space: nowrap;
  }
  .jobs span {
    display: inline-block;
  }
  .jobs .number {
    min-width: 3.75rem;
  }
  .bar {
    height: 0.5rem;
    margin-left: var(--space-1);
    border-radius: 2px;
    background: var(--series-1);
  }
  .excluded {
    background: var(--line-strong);
  }
  .actions {
    width: 14rem;
    padding-block: 2px;
  }
  .actions :global(button) {
    vertical-align: middle;
  }
</style>
