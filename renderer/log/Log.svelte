<script lang="ts">
  import type { Filter } from '../exporting/export-options'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatDay, formatNumber } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import Page from '../shared/Page.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import DayFigures from '../today/clock/DayFigures.svelte'
  import DaySummary from '../today/DaySummary.svelte'
  import EventTable from './EventTable.svelte'
  import ExportDialog from '../exporting/ExportDialog.svelte'
  import Filters from './Filters.svelte'
  import PrintButton from '../exporting/PrintButton.svelte'

  const PAGE = 100

  const shell = useShell()
  let filter = $state.raw<Filter>({})
  let offset = $state(0)
  let exporting = $state(false)
  const choices = query(() => call('log.choices'))
  const found = query(() => call('log.entries', { filter, offset, limit: PAGE }))
  const summary = query(async () => (filter.day ? call('log.summary', { day: filter.day }) : null))
  const report = query(async () => (filter.day ? call('log.report', { day: filter.day }) : null))
  const days = $derived(choices.value?.days ?? [])
  const day = $derived(days.find(({ id }) => id === (filter.day ?? id)))
  const scope = $derived(
    [
      filter.day && day ? formatDay(day.label) : 'All days',
      filter.machine && `only ${filter.machine}`,
      (filter.search || filter.group) && 'only what the search and filter show',
    ]
      .filter(Boolean)
      .join(', '),
  )

  function setFilter(changed: Filter): void {
    filter = changed
    offset = 0
  }
</script>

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
      {:else}
        <Filters {filter} choices={offered} onchange={setFilter} />
        {#if report.value}<DayFigures
            report={report.value}
            hasDue={report.value.figures.lateOrders > 0}
          />{:else if summary.value}<DaySummary summary={summary.value} />{/if}
        <Loaded query={found}>
          {#snippet children({ total, entries })}
            {#if total === 0}
              <EmptyState icon="search" title="No event matches" text="Try fewer words, or another day.">
                <Button onclick={() => setFilter({})}>Clear the filters</Button>
              </EmptyState>
            {:else}
              {#key offset}<EventTable {entries} />{/key}
              <div class="row small pages">
                <span class="muted" role="status">
                  {formatNumber(offset + 1, 0)}–{formatNumber(Math.min(total, offset + PAGE), 0)} of {formatNumber(
                    total,
                    0,
                  )}
                </span>
                <Button
                  small
                  icon="left"
                  label="Newer"
                  disabled={offset === 0}
                  onclick={() => (offset -= PAGE)}
                />
                <Button
                  small
                  icon="right"
                  label="Older"
                  disabled={offset + PAGE >= total}
                  onclick={() => (offset += PAGE)}
                />
              </div>
            {/if}
          {/snippet}
        </Loaded>
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if exporting}<ExportDialog {filter} scope="{scope}." onclose={() => (exporting = false)} />{/if}

<style>
  .pages {
    justify-content: flex-end;
  }
</style>
