<!-- @component Adds a step to a type's route. It closes with the new step's number, if one was added. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { SvelteMap } from 'svelte/reactivity'
  import type { Product } from '../../main/planner/data/run-time-views'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { formatNames } from './figures'
  import TimesGrid, { givenTimes, type TypedTimes } from './TimesGrid.svelte'

  let { product, onclose }: { product: Product; onclose: (step?: number) => void } = $props()

  const { type, steps, nextStep } = untrack(() => product)
  const numbers = steps.map(({ step }) => String(step))
  const times: TypedTimes = new SvelteMap()
  let step = $state(nextStep)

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
    hint="Steps run from the lowest number to the highest. So far it has {numbers.length > 1
      ? 'the steps'
      : 'step'} {formatNames(numbers, 8)}."
  >
    <input type="number" required min="0" max="1000000" step="any" bind:value={step} />
  </Field>
  <p class="muted small">Give its times on the machines that can do it, and leave the others empty.</p>
  <TimesGrid {times} />
</FormDialog>
