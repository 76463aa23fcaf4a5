<!-- @component How many promises were kept against the odds, and how long they were. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import Chart from '../../shared/Chart.svelte'
  import Dialog from '../../shared/Dialog.svelte'
  import {
    formatCount,
    formatDay,
    formatMinutes,
    formatNumber,
    formatOdds,
    formatPercent,
  } from '../../shared/format'
  import Notice from '../../shared/Notice.svelte'
  import Stat from '../../shared/Stat.svelte'
  import Table from '../../shared/Table.svelte'
  import type { PromisesView, PromiseTally } from '../types'

  let { promises, onclose }: { promises: PromisesView; onclose: () => void } = $props()

  const { odds, basis, total, days } = $derived(promises)
  const labels = (): string[] => days.map(({ date }) => formatDay(date, 'short'))
  const keptText = ({ kept, promises: all }: PromiseTally): string =>
    `${formatNumber(kept, 0)} of ${formatNumber(all, 0)}`
</script>

<Dialog title="Promises" wide {onclose}>
  {#if basis === 'unchecked'}
    <Notice title="Promises cannot be checked">
      No machine reports when its jobs end, so promises rest on how much run times usually vary. Report ends
      as they happen, here with <kbd>D</kbd> or from your ERP, and promises correct themselves.
    </Notice>
  {:else if basis === 'young'}
    <Notice title="Promises are wide for now">
      Too few orders have ended to tell how far this floor strays from its plan, so each promise has a margin.
      It gives way to the floor’s own record as more ends are reported.
    </Notice>
  {/if}
  {#if total.promises > 0}
    <div class="figures">
      <Stat
        label="Kept"
        value={keptText(total)}
        note="{formatPercent(total.kept / total.promises, 0)}; the aim is {formatOdds(odds)}"
      />
      <Stat label="Promised" value={formatMinutes(total.promised)} note="From the answer on, mean" />
      <Stat label="Took" value={formatMinutes(total.took)} note="Closed hours included, mean" />
    </div>
    <div class="charts">
      <Chart
        type="bar"
        label="The share of promises that were kept on each day, against the aim. The table below has the figures."
        x="Day on which the orders ended"
        y="Kept (%)"
        height="13rem"
        options={{
          layout: { autoPadding: false },
          scales: { y: { min: 0, max: 100, ticks: { stepSize: 25 } } },
        }}
        data={(palette) => ({
          labels: labels(),
          datasets: [
            {
              type: 'line',
              label: 'Aim',
              data: days.map(() => 100 * odds),
              borderColor: palette.text,
              backgroundColor: palette.text,
              borderWidth: 1.5,
              pointStyle: 'line',
              pointRadius: days.length > 1 ? 0 : 60,
            },
            {
              label: 'Kept',
              data: days.map((day) => Math.round((100 * day.kept) / day.promises)),
              backgroundColor: palette.first,
              maxBarThickness: 40,
            },
          ],
        })}
      />
      <Chart
        type="bar"
        label="How long the promises were on each day, and how long the orders took. The table below has the figures."
        x="Day on which the orders ended"
        y="Mean hours"
        height="13rem"
        data={(palette) => ({
          labels: labels(),
          datasets: [
            {
              label: 'Promised',
              data: days.map((day) => day.promised / 60),
              backgroundColor: palette.plain,
              maxBarThickness: 40,
            },
            {
              label: 'Took',
              data: days.map((day) => day.took / 60),
              backgroundColor: palette.first,
              maxBarThickness: 40,
            },
          ],
        })}
      />
    </div>
    <details>
      <summary class="small">{formatCount(days.length, 'day')} as a table</summary>
      <Table label="Promises by day" maxHeight="10rem">
        <thead>
          <tr>
            <th>Day</th><th class="number">Kept</th><th class="number">Promised</th><th class="number">
              Took
            </th>
          </tr>
        </thead>
        <tbody>
          {#each days as day (day.date)}
            <tr>
              <th scope="row">{formatDay(day.date)}</th>
              <td class="number">{keptText(day)}</td>
              <td class="number">{formatMinutes(day.promised)}</td>
              <td class="number">{formatMinutes(day.took)}</td>
            </tr>
          {/each}
        </tbody>
      </Table>
    </details>
  {/if}
  <p class="muted small">
    Each order is checked against the promise that it got when it was assigned, even if that was not made its
    due time. Promises are meant to be kept {formatOdds(odds)}; you can set other odds on the Data screen.
  </p>
  {#snippet actions()}<Button variant="primary" autofocus onclick={() => onclose()}>Close</Button>{/snippet}
</Dialog>

<style>
  .figures,
  .charts {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-4);
  }
</style>
