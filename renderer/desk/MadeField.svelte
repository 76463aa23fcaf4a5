<!-- @component How much of a job has been made: in pieces if it has a quantity, and otherwise in per cent. -->
<script lang="ts" module>
  export function madeOf(
    { quantity }: StepView,
    made: number | null,
  ): { quantityDone?: number; partDone?: number } {
    if (made === null) return {}
    return quantity ? { quantityDone: made } : { partDone: made / 100 }
  }
</script>

<script lang="ts">
  import AmountInput from '../shared/AmountInput.svelte'
  import Field from '../shared/Field.svelte'
  import { formatNumber } from '../shared/format'
  import type { StepView } from './types'

  interface Props {
    step: StepView
    made: number | null
    required?: boolean
  }
  let { step, made = $bindable(), required = false }: Props = $props()
</script>

<Field
  label={step.quantity ? `Made so far, of ${formatNumber(step.quantity)}` : 'Done so far, in %'}
  hint={required ? 'In all, since the job began.' : 'If empty, it goes by the time that the job has run.'}
>
  <AmountInput {required} bind:value={made} />
</Field>
