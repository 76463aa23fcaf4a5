<script lang="ts">
  import type { TrainingOverview } from '../../main/planner/training/views'
  import { CLOCK_GOALS } from '../data/clock-goals'
  import MovesField from '../data/MovesField.svelte'
  import Card from '../shared/Card.svelte'
  import Choice from '../shared/Choice.svelte'
  import { call } from '../shared/client'
  import { query } from '../shared/query.svelte'
  import DaysField from './DaysField.svelte'
  import { daysIn, type DaySpan } from './span'
  import TrainButton from './TrainButton.svelte'
  import type { TrainingRun } from './training-run.svelte'

  let { overview, run }: { overview: TrainingOverview; run: TrainingRun } = $props()

  const usual = query(() => call('training.clockDefaults'))
  const usualObjective = $derived(usual.value?.objective)
  const usualMoves = $derived(usual.value?.moves ?? false)
  // These follow the shop's settings, until the user picks something else.
  let objective = $derived(usualObjective)
  let moves = $derived(usualMoves)
  let span = $state<DaySpan>({ latest: Infinity })

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (objective)
      void run.train({ days: daysIn(span, overview.days).map(({ label }) => label), objective, moves })
  }
</script>

<Card title="Train a model">
  <form class="stack" onsubmit={submit}>
    <fieldset class="stack" disabled={run.isTraining}>
      <DaysField {overview} bind:span />
      <fieldset>
        <legend>What should it aim for?</legend>
        {#each CLOCK_GOALS as { id, label, hint } (id)}<Choice
            name="goal"
            value={id}
            bind:group={objective}
            {label}
            {hint}
          />{/each}
      </fieldset>
      <MovesField bind:moves />
    </fieldset>
    <TrainButton {run} disabled={!objective} />
    <p class="muted">
      Today’s plan takes up these two choices. Orders’ due times come first, whatever the aim.
    </p>
  </form>
</Card>

<style>
  p {
    font-size: var(--text-xs);
  }
</style>
