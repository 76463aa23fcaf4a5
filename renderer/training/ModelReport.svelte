<script lang="ts">
  import { describeKept } from '../../core/allocation/evaluate/kept-layer'
  import { canCompare } from '../../core/allocation/evaluate/finding'
  import Card from '../shared/Card.svelte'
  import { call } from '../shared/client'
  import Loaded from '../shared/Loaded.svelte'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { describeBacktest } from './backtest-figures'
  import BacktestOffer from './BacktestOffer.svelte'
  import BacktestReport from './BacktestReport.svelte'
  import ShopReport from './ShopReport.svelte'
  import LearningCurve from './LearningCurve.svelte'
  import ModelHeader from './ModelHeader.svelte'
  import type { TrainingRun } from './training-run.svelte'
  import Verdict from './Verdict.svelte'
  import { describeBottlenecks, weightsOf } from './weights'
  import Weights from './Weights.svelte'

  let { id, isActive, run }: { id: number; isActive: boolean; run: TrainingRun } = $props()

  const { words, clock: isOnClock } = useShell()
  const view = query(() => call('training.model', { id }))
</script>

<Loaded query={view}>
  {#snippet children(model)}
    {@const { summary } = model}
    <!-- A stored backtest without a finding was never checked against the record, so it is offered afresh. -->
    {@const checks = model.checks?.backtest.finding ? model.checks : null}
    {@const isDoubted = checks?.backtest.finding === 'misses-record'}
    <ModelHeader {model} {isActive} />
    {#if isOnClock !== Boolean(summary.clock)}
      <Notice tone="warn">
        {isOnClock
          ? 'This model was trained without the clock, so the desk places jobs without it. Train again to learn for the clock.'
          : 'This model was trained on the clock, which is off now. Only its weights for the loads are used, so train again.'}
      </Notice>
    {/if}
    {#if summary.clock}
      <ShopReport {model} clock={summary.clock} {run} />
    {:else}
      <Card title="Would it have helped?" hint={describeBacktest(checks?.backtest, words)}>
        {#if checks}
          <Verdict backtest={checks.backtest} />
        {:else}
          <BacktestOffer {id} days={summary.days} {run} />
        {/if}
        {#if !isDoubted}
          {@const { title, text } = describeBottlenecks(weightsOf(summary), words)}
          <p><strong>{title}.</strong> {text}</p>
        {/if}
        <p class="muted small">{describeKept(summary)}</p>
      </Card>
      {#if checks && canCompare(checks.backtest.finding)}<BacktestReport backtest={checks.backtest} />{/if}
      <Weights {summary} {isDoubted} />
      {#if checks && !isDoubted}<LearningCurve curve={checks.curve} />{/if}
      <Card
        title="Are the {words.jobs} small enough?"
        hint="The method’s guarantee needs each {words.job} to be a small part of a day."
      >
        <Notice tone={summary.smallJobs.holds ? 'good' : 'info'}>{summary.smallJobs.message}</Notice>
      </Card>
    {/if}
  {/snippet}
</Loaded>
