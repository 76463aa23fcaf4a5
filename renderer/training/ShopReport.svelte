<!-- @component What a model that was trained on the clock has learned, and whether that pays. -->
<script lang="ts">
  import { keptCheapest } from '../../core/schedule/backtest/contenders'
  import { canCompare } from '../../core/allocation/evaluate/finding'
  import type { ClockSummary } from '../../main/planner/training/packed-model'
  import type { ModelView } from '../../main/planner/training/views'
  import Card from '../shared/Card.svelte'
  import { formatCount } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { VERDICT_TONES } from './backtest-figures'
  import BacktestOffer from './BacktestOffer.svelte'
  import { bottlenecksOf } from './bottlenecks'
  import Ladder from './Ladder.svelte'
  import PastPromises from './PastPromises.svelte'
  import type { TrainingRun } from './training-run.svelte'
  import Weeks from './Weeks.svelte'
  import Weights from './Weights.svelte'

  let { model, clock, run }: { model: ModelView; clock: ClockSummary; run: TrainingRun } = $props()

  const KEPT = {
    plain:
      'Neither α nor looking ahead did better on the latest days, so this model places jobs by the rule that learns nothing.',
    weights: 'This model uses α, without looking ahead.',
    'look-ahead': 'This model uses α and looks ahead.',
  }
  const QUICK =
    'This model had only a short training, so that the sample opens quickly. Press Train for the full one.'
  const UNTRIED =
    'What it learned could not be tried on later days, so this model places jobs by the rule that learns nothing.'

  const why = $derived(
    keptCheapest(clock)
      ? 'That did best in its own trial, which also reshuffles the latest days.'
      : 'The latest days were too few to tell the layers apart, and that one usually does better.',
  )
  const kept = $derived(clock.layer === 'plain' ? KEPT.plain : `${KEPT[clock.layer]} ${why}`)
  const backtest = $derived(model.clockChecks)
  const scope = $derived(
    clock.weeks
      ? ' Each day starts empty and runs exactly to time, so this is only about placing new orders.'
      : '',
  )
  const isDoubted = $derived(backtest?.finding === 'misses-record')
  const bottlenecks = $derived(
    backtest?.congestion.length && canCompare(backtest.finding)
      ? bottlenecksOf(backtest.congestion)
      : undefined,
  )
  const summary = $derived({ machines: clock.machines, alpha: clock.alpha, expectedLoads: [] })
  const hint = $derived(
    backtest
      ? `It learned from the ${formatCount(backtest.trainedOn, 'earlier day')}, and replayed the orders of the later ones as they came.`
      : 'The backtest learns from the earlier days, and replays the orders of the later ones as they came.',
  )
</script>

<Card title="Would it have helped?" hint={hint + scope}>
  {#if backtest}
    <Notice tone={VERDICT_TONES[backtest.finding]} title={backtest.headline}>
      {backtest.reasons.join(' ')}
    </Notice>
  {:else}
    <BacktestOffer id={model.id} days={model.summary.days} {run} />
  {/if}
  {#if bottlenecks}<p><strong>{bottlenecks.title}.</strong> {bottlenecks.text}</p>{/if}
  <p class="muted small">{model.recipe.quick ? QUICK : clock.ladder.length ? kept : UNTRIED}</p>
</Card>
{#if backtest && canCompare(backtest.finding)}<Ladder {backtest} />{/if}
{#if clock.weeks && !isDoubted}<Weeks weeks={clock.weeks} {clock} />{/if}
<!-- A backtest that an older Loadline stored has no promises. -->
{#if backtest?.promises}<PastPromises promises={backtest.promises} checks={clock.checks?.length} />{/if}
<Weights {summary} {isDoubted} bottlenecks={bottlenecks?.names ?? []} />
