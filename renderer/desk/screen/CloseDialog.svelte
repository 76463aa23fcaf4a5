<!-- @component The day's report. Closing files it; open work runs on. -->
<script lang="ts">
  import { call } from '../../shared/client'
  import { formatCount, formatDay, formatMinutes, formatPercent } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import Loaded from '../../shared/Loaded.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import DayFigures from '../DayFigures.svelte'
  import type { ClockView } from '../types'
  import { madeLateList } from '../wording'

  let { date, has, onclose }: { date: string; has: ClockView['has']; onclose: () => void } = $props()

  const shell = useShell()
  const report = query(() => call('clock.report'))

  async function close(request: string): Promise<void> {
    if (!report.value) return
    const closed = `${formatDay(date)} is closed.`
    await call('clock.close', { request, revision: report.value.revision })
    shell.toast(closed)
  }
</script>

<FormDialog
  title="Close {formatDay(date)}"
  confirm="Close the day"
  wide
  disabled={!report.value}
  send={(_, request) => close(request)}
  {onclose}
>
  <Loaded query={report}>
    {#snippet children(day)}
      {@const { assumed, running, waiting } = day.jobs}
      <DayFigures report={day} hasDue={has.due} />
      {#if day.late.length > 0}
        <p>Finished late: {madeLateList({ madeLate: day.late, madeLateCount: day.figures.lateOrders })}.</p>
      {/if}
      <h3>Use of each machine</h3>
      <ul class="small">
        {#each day.machines as { name, minutes, use } (name)}
          <li title={formatMinutes(minutes)}>
            <span class="truncate">{name}</span>
            <span class="bar"><span style:width="{100 * use}%"></span></span>
            <span class="number">{formatPercent(use, 0)}</span>
          </li>
        {/each}
      </ul>
      {#if assumed > 0}
        <p>
          {formatCount(assumed, 'job was', 'jobs were')} assumed to run as planned, with no report. Loadline learns
          no run times from assumed work.
        </p>
      {/if}
      <p class="muted">
        Finished orders leave the screen and join the history.
        {#if running + waiting > 0}The plan runs on with {formatCount(running + waiting, 'open job')}.{/if}
        You can undo this.
      </p>
    {/snippet}
  </Loaded>
</FormDialog>

<style>
  ul {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-1) var(--space-6);
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: 8rem 1fr 2.5rem;
    align-items: center;
    gap: var(--space-2);
  }

  .bar {
    display: flex;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }

  .bar span {
    background: var(--accent);
  }
</style>
