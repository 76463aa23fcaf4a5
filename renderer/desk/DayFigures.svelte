<!-- @component The headline figures of a day's report, which are those of the orders that it finished. -->
<script lang="ts">
  import { formatCount, formatMinutes, formatNumber } from '../shared/format'
  import Stat from '../shared/Stat.svelte'
  import type { DayReport } from './types'

  let { report, hasDue }: { report: Pick<DayReport, 'figures' | 'jobs'>; hasDue: boolean } = $props()

  const { doneOrders, lateOrders, lateness, leadTime, changeover, makespan } = $derived(report.figures)
</script>

<section class="panel" aria-label="Summary of the day">
  <Stat
    label="Orders finished"
    value={formatNumber(doneOrders, 0)}
    note="{formatCount(report.jobs.done, 'job')} done"
  />
  {#if hasDue}
    <Stat
      label="Late"
      value={formatNumber(lateOrders, 0)}
      note={lateOrders > 0 ? `By ${formatMinutes(lateness)} in all` : 'Of those finished'}
    />
  {/if}
  <Stat
    label="Lead time"
    value={leadTime === null ? '–' : formatMinutes(leadTime)}
    note="Arrival to ready, mean"
  />
  {#if changeover > 0}<Stat
      label="Changeover"
      value={formatMinutes(changeover)}
      note="Setting up, in all"
    />{/if}
  <Stat
    label="Makespan"
    value={doneOrders > 0 ? formatMinutes(makespan) : '–'}
    note="First arrival to last end"
  />
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-auto-flow: column;
    gap: var(--space-3);
  }
</style>
