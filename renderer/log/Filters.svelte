<script lang="ts">
  import type { LogFilter } from '../exporting/export-options'
  import { capitalised, formatDay } from '../shared/format'
  import { useShell } from '../shared/shell'
  import type { FilterChoices } from './types'

  interface Props {
    filter: LogFilter
    choices: FilterChoices
    /** Whether it filters one day's jobs, and not events. */
    ofJobs: boolean
    onchange: (filter: LogFilter) => void
  }
  let { filter, choices, ofJobs, onchange }: Props = $props()

  const { words } = useShell()
  const groups: [LogFilter['group'], string][] = [
    [undefined, 'All events'],
    ['assignments', 'Assignments'],
    ['overrides', 'Overrides and moves'],
    ['corrections', 'Corrections'],
    ['machines', `Changes to ${words.machines}`],
    ['fallback', 'During a fallback'],
  ]
  let typing: ReturnType<typeof setTimeout> | undefined

  function searchSoon(search: string): void {
    clearTimeout(typing)
    typing = setTimeout(() => onchange({ ...filter, search }), 150)
  }
</script>

<div class="row no-print" role="search">
  <input
    type="search"
    aria-label="Search the log"
    placeholder={ofJobs
      ? 'Search orders, types and machines'
      : `Search ${words.jobs}, ${words.machines} and reasons`}
    maxlength="200"
    value={filter.search ?? ''}
    oninput={({ currentTarget }) => searchSoon(currentTarget.value)}
  />
  <select
    aria-label="Day"
    bind:value={() => filter.day ?? 0, (day) => onchange({ ...filter, day: day || undefined })}
  >
    {#if !ofJobs}<option value={0}>All days</option>{/if}
    {#each choices.days as { id, label, open } (id)}
      <option value={id}>{open ? 'The open day' : formatDay(label)}</option>
    {/each}
  </select>
  <select
    aria-label={capitalised(words.machine)}
    bind:value={
      () => filter.machine ?? '', (machine) => onchange({ ...filter, machine: machine || undefined })
    }
  >
    <option value="">All {words.machines}</option>
    {#each choices.machines as name (name)}<option>{name}</option>{/each}
  </select>
  {#if !ofJobs}<select
      aria-label="Kind of event"
      bind:value={() => filter.group ?? '', (group) => onchange({ ...filter, group: group || undefined })}
    >
      {#each groups as [group, name] (name)}<option value={group ?? ''}>{name}</option>{/each}
    </select>{/if}
</div>

<style>
  input {
    flex: 1;
  }
  select {
    width: 12rem;
  }
</style>
