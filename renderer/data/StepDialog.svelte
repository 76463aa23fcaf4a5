<!-- @component Adds a step to a type's route. It closes with the new step's number, if one was added. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { SvelteMap } from 'svelte/reactivity'
  import { STEP_SPACING } from '../../core/estimate/operations'
  import type { Product } from '../../main/planner/data/run-time-views'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { formatNames } from './figures'
  import TimesGrid, { givenTimes, type TypedTimes } from './TimesGrid.svelte'

  let { product, onclose }: { product: Product; onclose: (step?: number) => void } = $props()

  const { type, steps } = untrack(() => product)
  const numbers = steps.map(({ step = STEP_SPACING }) => step)
  const times: TypedTimes = new SvelteMap()
  let step = $state(Math.max(...numbers) + STEP_SPACING)

  const send = (): Promise<void> => call('data.addStep', { type, step, times: givenTimes(times) })
</script>

<FormDialog
  title="Add a step to {type}"
  confirm="Add the step"
  {send}
  onclose={(done) => onclose(done ? step : undefined)}
>
  <Field
    label="Step"
    hint="Steps run from the lowest number to the highest. So far it has {formatNames(
      numbers.map(String),
      8,
    )}."
  >
    <input type="number" required min="0" max="1000000" step="any" bind:value={step} />
  </Field>
  <p class="muted small">Give its times on the machines that can do it, and leave the others empty.</p>
  <TimesGrid {times} />
</FormDialog>
