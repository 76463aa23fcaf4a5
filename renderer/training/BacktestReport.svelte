<script lang="ts">
  import type { Backtest } from '../../core/evaluate/backtest'
  import Card from '../shared/Card.svelte'
  import { formatCount, formatPercent } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Stat from '../shared/Stat.svelte'
  import { policyName, scoreName } from '../shared/words'
  import { bestPlain, formatGap, gain, meanBound, resultOf } from './backtest-figures'
  import BacktestChart from './BacktestChart.svelte'
  import BacktestTables from './BacktestTables.svelte'

  let { backtest }: { backtest: Backtest } = $props()

  const shell = useShell()
  const { words } = $derived(shell)
  const ours = $derived(resultOf(backtest.averages, 'steered')?.value ?? NaN)
  const rivals = $derived(
    [bestPlain(backtest), resultOf(backtest.averages, 'as-done')].filter((rival) => !!rival),
  )
  const policies = $derived(['steered', ...rivals.map(({ policy }) => policy)])
  const hint = $derived(
    `Trained on the first ${formatCount(backtest.trainedOn, 'day')}, then tried on ${formatCount(backtest.days.length, 'later day')}. ` +
      'The bound is what no plan could beat, even knowing the whole day in advance.',
  )

  function describeGain(amount: number, fraction: number): string {
    if (Math.abs(fraction) < 0.0005) return 'The same'
    return `${formatGap(Math.abs(amount), words)} ${amount < 0 ? 'worse' : 'better'}`
  }
</script>

<Card title="Would it have helped?" {hint}>
  <Notice tone={backtest.learningHelps ? 'good' : 'warn'}>{backtest.verdict}</Notice>
  <div class="figures">
    <Stat
      label="Average {scoreName(backtest.objective, words)}"
      value={words.formatLoad(ours)}
      note="The bound is {words.formatLoad(meanBound(backtest))}"
    />
    {#each rivals as { policy, value } (policy)}
      {@const { amount, fraction } = gain(backtest.objective, ours, value)}
      <Stat
        label="Against “{policyName(policy, words).toLowerCase()}”"
        value={describeGain(amount, fraction)}
        note="{formatPercent(Math.abs(fraction))} a day{backtest.estimated ? ', an estimate' : ''}"
      />
    {/each}
  </div>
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

<style>
  .figures {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-4);
    padding-bottom: var(--space-3);
    border-bottom: 1px solid var(--line);
  }
</style>
