<script lang="ts">
  import { untrack } from 'svelte'
  import AmountInput from '../shared/AmountInput.svelte'
  import Button from '../shared/Button.svelte'
  import CheckField from '../shared/CheckField.svelte'
  import Choice from '../shared/Choice.svelte'
  import { call, type CallOutput } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import { formatOdds } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { CLOCK_GOALS, clockGoalName } from './clock-goals'
  import MovesField from './MovesField.svelte'
  import { announceEdit } from './shop-edit'

  let { saved }: { saved: CallOutput<'data.shopSettings'> } = $props()

  const shell = useShell()
  const before = untrack(() => saved)
  const zones = [...new Set([before.zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort()
  const oddsChoices = [...new Set([0.8, 0.9, 0.95, before.odds])].sort((a, b) => a - b)
  const trained = query(async () => {
    const { active } = await call('training.overview')
    return active && (await call('training.model', { id: active.id })).summary.clock
  })
  let { objective, moves, tools, odds, zone } = $state(before)
  let frozenMinutes = $state<number | null>(before.frozenMinutes)
  const entered = $derived({ objective, moves, tools, frozenMinutes: frozenMinutes ?? 0, odds, zone })

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    void shell.attempt(() =>
      announceEdit(shell, call('data.setShopSettings', entered), 'The settings are saved.'),
    )
  }
</script>

<form class="stack" onsubmit={submit}>
  <div class="columns">
    <fieldset>
      <legend>What should plans aim for?</legend>
      <p class="muted small">While an open order has a due time, due times come first, whatever the aim.</p>
      <Choice
        name="objective"
        value={null}
        bind:group={objective}
        label="Let Loadline choose"
        hint="What the model was trained for. Without one, finishing early."
      />
      {#each CLOCK_GOALS as { id, label, hint } (id)}<Choice
          name="objective"
          value={id}
          bind:group={objective}
          {label}
          {hint}
        />{/each}
    </fieldset>
    <div class="stack">
      <Field label="Promises are to be kept" hint="The surer a promise, the later the time that it names.">
        <select bind:value={odds}>
          {#each oddsChoices as choice (choice)}<option value={choice}>{formatOdds(choice)}</option>{/each}
        </select>
      </Field>
      <MovesField bind:moves />
      <CheckField
        label="Each family is one tool"
        hint="Such as a mould or a die. Only one job can have it at a time, and between jobs it may change machine."
        bind:checked={tools}
      />
      <Field
        label="Frozen time"
        hint="Minutes. A job that starts this soon keeps its place, unless you move it. Only a new order that would be late may go ahead of it."
      >
        <AmountInput time placeholder="None" bind:value={frozenMinutes} />
      </Field>
      <Field
        label="Time zone"
        hint="That of the clock on the shop’s wall. It says what time it is, and when summer time begins."
      >
        <select bind:value={zone}>
          {#each zones as name (name)}<option value={name}>{name.replaceAll('_', ' ')}</option>{/each}
        </select>
      </Field>
    </div>
  </div>
  {#if trained.value && objective && objective !== trained.value.objective}
    <Notice tone="warn">
      The model was trained for “{clockGoalName(trained.value.objective)}”. It still helps to keep due dates.
      Train again for it to be fitted to this aim.
    </Notice>
  {/if}
  <div>
    <Button type="submit" variant="primary" disabled={JSON.stringify(entered) === JSON.stringify(before)}>
      Save the settings
    </Button>
  </div>
</form>

<style>
  .columns {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-6);
  }
</style>
