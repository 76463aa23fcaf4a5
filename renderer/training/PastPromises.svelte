<!-- @component How promises would have fared against a work log's own recorded ends. -->
<script lang="ts">
  import type { PromiseBacktest } from '../../core/schedule/backtest/promises'
  import { describeChecks, PROMISE_NAMES } from '../../core/schedule/backtest/reports'
  import { formatLeadTime, formatPercent } from '../../core/words/format'
  import Card from '../shared/Card.svelte'
  import Notice from '../shared/Notice.svelte'
  import Table from '../shared/Table.svelte'

  let { promises, checks }: { promises: PromiseBacktest; checks?: number } = $props()

  const { figures, headline, reasons } = $derived(promises)
</script>

<Card title="Would promises have been kept?">
  <Notice title={headline}>{reasons.join(' ')}</Notice>
  {#if figures}
    <Table label="Promises against the recorded ends">
      <thead>
        <tr><th>Time named</th><th class="number">Kept</th><th class="number">Median lead time</th></tr>
      </thead>
      <tbody>
        {#each figures.ways as { way, kept, medianLeadTime } (way)}
          <tr>
            <th scope="row">{PROMISE_NAMES[way]}</th>
            <td class="number">{formatPercent(kept / figures.orders, 0)}</td>
            <td class="number">{formatLeadTime(medianLeadTime)}</td>
          </tr>
        {/each}
        <tr class="muted">
          <th scope="row">What it really took</th>
          <td></td>
          <td class="number">{formatLeadTime(figures.took.median)}</td>
        </tr>
      </tbody>
    </Table>
  {/if}
  {#if checks}<p class="muted small">{describeChecks(checks)}</p>{/if}
</Card>
