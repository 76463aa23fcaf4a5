<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity'
  import type { DayView } from '../../main/planner/data/day-views'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatCount, formatDay } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Available from './Available.svelte'
  import DayDialog from './DayDialog.svelte'
  import DayStart from './DayStart.svelte'
  import DayTable from './DayTable.svelte'
  import { formatNames } from './figures'
  import FormDialog from '../shared/FormDialog.svelte'
  import { Listing } from './listing.svelte'
  import Pager from './Pager.svelte'
  import Toolbar from './Toolbar.svelte'

  const shell = useShell()
  const days = query(() => call('data.days'))
  const listing = new Listing(
    () => days.value,
    ({ label, files, excluded }) => [label, formatDay(label), ...files, excluded ? 'excluded' : ''].join('|'),
  )
  const ticked = new SvelteSet<string>()
  let viewing = $state.raw<DayView>()
  let deleting = $state.raw<DayView[]>()
  // A search hides ticked days, and what is hidden must not be deleted with the rest.
  const selected = $derived(listing.found.filter(({ label }) => ticked.has(label)))

  const labelsOf = (some: DayView[]): string[] => some.map(({ label }) => label)
  const jobsIn = (some: DayView[]): string =>
    formatCount(
      some.reduce((sum, { jobs }) => sum + jobs, 0),
      shell.words.job,
      shell.words.jobs,
    )

  function countsOf(all: DayView[]): string {
    if (selected.length) return `${formatCount(selected.length, 'day')} selected`
    const excluded = all.filter((day) => day.excluded).length
    return `${formatCount(all.length, 'day')}, ${jobsIn(all)}${excluded ? `; ${excluded} excluded from training` : ''}`
  }

  function setExcluded(some: DayView[], excluded: boolean): void {
    ticked.clear()
    void shell.attempt(() => call('data.excludeDays', { labels: labelsOf(some), excluded }))
  }
</script>

<Loaded query={days}>
  {#snippet children(all)}
    {#if all.length === 0}
      <EmptyState
        icon="data"
        title="No past days yet"
        text="Loadline learns from past days. Import some, or close a day on the Today screen."
      >
        <Button variant="primary" icon="import" onclick={() => shell.go('import')}>Import past days</Button>
      </EmptyState>
    {:else}
      <Toolbar label="Find a day or file" bind:search={listing.search} note={countsOf(all)}>
        {#if selected.some((day) => !day.excluded)}
          <Button icon="pause" onclick={() => setExcluded(selected, true)}>Exclude</Button>
        {/if}
        {#if selected.some((day) => day.excluded)}
          <Button icon="undo" onclick={() => setExcluded(selected, false)}>Include</Button>
        {/if}
        {#if selected.length}
          <Button variant="danger" icon="trash" onclick={() => (deleting = selected)}>Delete</Button>
        {/if}
        <Pager bind:page={listing.page} total={listing.found.length} />
      </Toolbar>
      <DayTable
        {listing}
        {ticked}
        onview={(day) => (viewing = day)}
        onexclude={(day) => setExcluded([day], !day.excluded)}
        ondelete={(day) => (deleting = [day])}
      />
    {/if}
    <DayStart />
    <Available />
  {/snippet}
</Loaded>

{#if viewing}<DayDialog day={viewing} onclose={() => (viewing = undefined)} />{/if}

{#if deleting}
  {@const labels = labelsOf(deleting)}
  <FormDialog
    title="Delete {formatCount(labels.length, 'day')}?"
    confirm="Delete"
    danger
    send={(signal) => call('data.deleteDays', { labels }, { signal })}
    onclose={(done) => {
      deleting = undefined
      if (done) ticked.clear()
    }}
  >
    <p>
      {formatNames(labels.map((label) => formatDay(label)))}, with {jobsIn(deleting)}, will be gone from the
      past days for good.
    </p>
    <p class="muted">To leave a day out of training and keep it, exclude it instead.</p>
  </FormDialog>
{/if}
