<script lang="ts">
  import type { Backtest } from '../../core/allocation/evaluate/backtest'
  import Card from '../shared/Card.svelte'
  import BacktestChart from './BacktestChart.svelte'
  import BacktestTables from './BacktestTables.svelte'
  import AllocationLadder from './AllocationLadder.svelte'

  let { backtest }: { backtest: Backtest } = $props()

  const policies = $derived([
    backtest.layer,
    backtest.ladder.plain,
    ...(backtest.estimated ? ['as-done'] : []),
  ])
</script>

<Card
  title="What does each layer add?"
  hint="The bound is what no plan could beat, even knowing the whole day in advance."
>
  <AllocationLadder {backtest} />
  <BacktestChart {backtest} {policies} />
  <BacktestTables {backtest} {policies} />
  {#if backtest.estimated}
    <p class="muted small">
      A work log shows each job on one machine only. Every rule here, “as it was done” too, is timed by the
      estimated run times, so the savings are estimates. They are too large where a short time in the log
      means an easy job and not a quick machine, as it often does with people. Check the run times before you
      quote them.
    </p>
  {/if}
</Card>
