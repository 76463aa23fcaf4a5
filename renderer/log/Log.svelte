<script lang="ts">
  import type { LogFilter } from '../exporting/export-options'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatDay } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import Page from '../shared/Page.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Tabs from '../shared/Tabs.svelte'
  import DayFigures from '../desk/DayFigures.svelte'
  import DaySummary from '../allocation/DaySummary.svelte'
  import Events from './Events.svelte'
  import ExportDialog from '../exporting/ExportDialog.svelte'
  import Filters from './Filters.svelte'
  import Jobs from './Jobs.svelte'
  import type { FilterChoices } from './types'
  import PrintButton from '../exporting/PrintButton.svelte'

  const TABS = [
    { id: 'events', label: 'Events' },
    { id: 'jobs', label: 'Jobs and their times' },
  ] as const

  const shell = useShell()
  let filter = $state.raw<LogFilter>({})
  let tab = $state<(typeof TABS)[number]['id']>('events')
  let exporting = $state(false)
  const choices = query(() => call('log.choices'))
  const summary = query(async () => (filter.day ? call('log.summary', { day: filter.day }) : null))
  const report = query(async () => (filter.day ? call('log.report', { day: filter.day }) : null))
  const days = $derived(choices.value?.days ?? [])
  const day = $derived(days.find(({ id }) => id === (filter.day ?? id)))
  const ofJobs = $derived(shell.clock && tab === 'jobs')
  /** Jobs are listed a day at a time, and the kind of event says nothing of them. */
  const shown = $derived(ofJobs ? { ...filter, day: day?.id, group: undefined } : filter)
  const scope = $derived(
    [
      shown.day && day ? formatDay(day.label) : 'All days',
      filter.machine && `only ${filter.machine}`,
      (shown.search || shown.group) && 'only what the search and filter show',
    ]
      .filter(Boolean)
      .join(', '),
  )

  const clear = (): void => void (filter = {})
</script>

{#snippet listing(offered: FilterChoices)}
  <Filters filter={shown} choices={offered} {ofJobs} onchange={(changed) => (filter = changed)} />
  {#if report.value}
    <DayFigures report={report.value} hasDue={report.value.figures.lateOrders > 0} />
  {:else if summary.value}
    <DaySummary summary={summary.value} />
  {/if}
  {#if ofJobs && day}<Jobs {day} {filter} onclear={clear} />{:else}<Events {filter} onclear={clear} />{/if}
{/snippet}

<Page title="Log" hint="Everything that happened at the desk. Nothing here is ever changed or removed." fill>
  {#snippet actions()}
    <PrintButton day={day?.id ?? null} date={day?.label ?? ''} machine={filter.machine} />
    <Button variant="primary" icon="save" disabled={!day} onclick={() => (exporting = true)}>Export</Button>
  {/snippet}

  <Loaded query={choices}>
    {#snippet children(offered)}
      {#if offered.days.length === 0}
        <EmptyState
          icon="log"
          title="Nothing has happened yet"
          text="Each {shell.words.job} that you assign is recorded here, with the recommendation and why."
        >
          <Button variant="primary" onclick={() => shell.go('today')}>Go to Today</Button>
        </EmptyState>
      {:else if shell.clock}
        <Tabs label="Log" tabs={TABS} bind:selected={tab}>{@render listing(offered)}</Tabs>
      {:else}
        {@render listing(offered)}
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if exporting}<ExportDialog filter={shown} scope="{scope}." onclose={() => (exporting = false)} />{/if}
