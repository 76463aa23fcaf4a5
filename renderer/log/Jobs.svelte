<!-- @component One day's jobs on the clock, with their times. -->
<script lang="ts">
  import type { LogFilter } from '../exporting/export-options'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import JobTable from './JobTable.svelte'
  import Pages, { PAGE } from './Pages.svelte'
  import type { FilterChoices } from './types'

  interface Props {
    day: FilterChoices['days'][number]
    filter: LogFilter
    onclear: () => void
  }
  let { day, filter, onclear }: Props = $props()

  // Another filter starts at the first page.
  let offset = $derived(filter && 0)
  const found = query(() =>
    call('log.jobs', { day: day.id, machine: filter.machine, search: filter.search, offset, limit: PAGE }),
  )
</script>

<Loaded query={found}>
  {#snippet children(listed)}
    {#if !listed}
      <EmptyState
        icon="clock"
        title="That day had no clock"
        text="Its jobs have no times. They are listed under Events."
      />
    {:else if listed.total === 0}
      <EmptyState
        icon="search"
        title="No job matches"
        text="Jobs are listed once they have a machine. Try fewer words, or another day."
      >
        <Button onclick={() => onclear()}>Clear the filters</Button>
      </EmptyState>
    {:else}
      {#key offset}<JobTable {...listed} date={day.label} />{/key}
      <Pages bind:offset total={listed.total} back="Earlier" on="Later" />
    {/if}
  {/snippet}
</Loaded>
