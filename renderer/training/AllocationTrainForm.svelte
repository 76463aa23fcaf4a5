<script lang="ts">
  import { untrack } from 'svelte'
  import type { TrainingOverview } from '../../main/planner/training/views'
  import Card from '../shared/Card.svelte'
  import Choice from '../shared/Choice.svelte'
  import Field from '../shared/Field.svelte'
  import { useShell } from '../shared/shell'
  import DaysField from './DaysField.svelte'
  import { goalOf, goalsFor } from './objectives'
  import { daysIn, type DaySpan } from './span'
  import TrainButton from './TrainButton.svelte'
  import type { TrainingRun } from './training-run.svelte'

  let { overview, run }: { overview: TrainingOverview; run: TrainingRun } = $props()

  const { words } = useShell()
  const goals = goalsFor(words)
  const last = untrack(() => overview.active?.recipe)
  const [, lastPower] = last?.objective.split(':') ?? []

  let span = $state<DaySpan>({ latest: Infinity })
  let goal = $state.raw((last && goalOf(last.objective, words)) ?? goals[0])
  let power = $state(lastPower ? Number(lastPower) : goals.find((goal) => goal.power)?.power?.usual)
  let epsilon = $state<number | null>(last?.epsilon ?? null)
  let lambda = $state<number | null>(last?.lambda ?? null)
  let advanced = $state(last?.epsilon !== undefined || last?.lambda !== undefined)

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    void run.train({
      days: daysIn(span, overview.days).map(({ label }) => label),
      objective: goal.power ? `${goal.id}:${power}` : goal.id,
      epsilon: epsilon ?? undefined,
      lambda: lambda ?? undefined,
    })
  }
</script>

<Card title="Train a model">
  <form class="stack" onsubmit={submit} oninvalidcapture={() => (advanced = true)}>
    <fieldset class="stack" disabled={run.isTraining}>
      <DaysField {overview} bind:span />
      <fieldset>
        <legend>What should it aim for?</legend>
        {#each goals as choice (choice.id)}
          <Choice name="goal" value={choice} bind:group={goal} label={choice.label} hint={choice.hint} />
        {/each}
      </fieldset>
      {#if goal.power}
        <Field label="Power (P)" hint={goal.power.hint}>
          <input
            type="number"
            required
            step="any"
            min={goal.power.min}
            max={goal.power.max}
            bind:value={power}
          />
        </Field>
      {/if}
      <details bind:open={advanced}>
        <summary class="small">Advanced</summary>
        <div class="stack">
          <Field
            label="Tolerance (ε)"
            hint="Rounds the weights to a grid, at a loss of about this fraction. Leave it empty for exact weights."
          >
            <input type="number" step="any" min="0.001" max="0.999" placeholder="None" bind:value={epsilon} />
          </Field>
          {#if words.kind === 'share'}
            <Field
              label="Caution (λ)"
              hint="The part of the items, from 0 to 1, that goes by a rule that needs no history. More is safer when days change."
            >
              <input type="number" step="any" min="0" max="1" placeholder="Default" bind:value={lambda} />
            </Field>
          {:else}
            <p class="note muted">
              Caution (λ) is for fair shares only. Here the fallback guards against unusual days.
            </p>
          {/if}
        </div>
      </details>
    </fieldset>
    <TrainButton {run} />
  </form>
</Card>

<style>
  .note {
    font-size: var(--text-xs);
  }
</style>
