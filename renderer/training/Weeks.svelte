<!-- @component The ladder of the rule that chooses next jobs, on weeks with varying times. -->
<script lang="ts">
  import { describeWeeks, weekRows } from '../../core/schedule/backtest/reports'
  import type { WeeksTrial } from '../../core/schedule/dispatch/rule'
  import { formatPercent } from '../../core/words/format'
  import type { ClockSummary } from '../../main/planner/training/packed-model'
  import Badge from '../shared/Badge.svelte'
  import Card from '../shared/Card.svelte'
  import Table from '../shared/Table.svelte'

  let { weeks, clock }: { weeks: WeeksTrial; clock: ClockSummary } = $props()

  const [hint, ...findings] = $derived(describeWeeks(weeks, clock))
</script>

<Card title="And when times vary?" {hint}>
  <Table label="Rules on weeks with varying times">
    <thead>
      <tr><th>Rule for the next job</th><th class="number">Cost, against the first row</th></tr>
    </thead>
    <tbody>
      {#each weekRows(weeks) as { name, cost, isKept } (name)}
        <tr>
          <th scope="row">
            {name}
            {#if isKept}<Badge tone="info">Kept</Badge>{/if}
          </th>
          <td class="number">{formatPercent(cost, 0)}</td>
        </tr>
      {/each}
    </tbody>
  </Table>
  <p>{findings.join(' ')}</p>
</Card>
