<script lang="ts">
  import type { TrainingOverview } from '../../main/planner/training/views'
  import Field from '../shared/Field.svelte'
  import { formatCount, formatDay } from '../shared/format'
  import { useShell } from '../shared/shell'
  import { daysIn, type DaySpan } from './span'

  let { overview, span = $bindable() }: { overview: TrainingOverview; span: DaySpan } = $props()

  const shell = useShell()
  const days = $derived(overview.days)
  const chosen = $derived(daysIn(span, days))
  const hint = $derived.by(() => {
    const logged = new Set(overview.logDays)
    const [rows, jobs] = [true, false].map((isLog) =>
      chosen.reduce((sum, day) => sum + (logged.has(day.label) === isLog ? day.jobs : 0), 0),
    )
    const counts = [
      ...(jobs > 0 || rows === 0 ? [formatCount(jobs, shell.words.job)] : []),
      ...(rows > 0
        ? [`${formatCount(rows, 'row')} of work log. Rows that book the same job are learned as one.`]
        : []),
    ]
    return `${formatCount(chosen.length, 'day')}, ${counts.join(' and ')}`
  })

  function choose(value: string): void {
    if (value === 'range') span = { from: chosen[0].label, to: chosen[chosen.length - 1].label }
    else span = { latest: Number(value) }
  }
</script>

{#snippet dayOptions()}
  {#each days as { label } (label)}<option value={label}>{formatDay(label)}</option>{/each}
{/snippet}

<Field label="Days to learn from" {hint}>
  <select bind:value={() => ('latest' in span ? String(span.latest) : 'range'), choose}>
    <option value="Infinity">All past days</option>
    {#each [5, 10, 20, 60, 120].filter((count) => count < days.length) as count (count)}
      <option value={String(count)}>The latest {count} days</option>
    {/each}
    <option value="range">From one day to another</option>
  </select>
</Field>
{#if 'from' in span}
  <Field label="First day"><select bind:value={span.from}>{@render dayOptions()}</select></Field>
  <Field label="Last day"><select bind:value={span.to}>{@render dayOptions()}</select></Field>
{/if}
