<script lang="ts">
  import AmountInput from '../../shared/AmountInput.svelte'
  import { call } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { jobName } from '../../shared/job-name'
  import TimeField from '../../shared/TimeField.svelte'
  import PriorityField from '../PriorityField.svelte'
  import type { OrderView } from '../types'

  let { order, now, onclose }: { order: OrderView; now: number; onclose: () => void } = $props()

  let due = $derived(order.due ?? null)
  let priority = $derived(order.priority ?? null)
  let quantity = $derived(order.quantity ?? null)

  async function send(request: string): Promise<void> {
    const changes = {
      due: due === (order.due ?? null) ? undefined : due,
      priority: priority === (order.priority ?? null) ? undefined : priority,
      quantity: quantity === order.quantity ? undefined : (quantity ?? undefined),
    }
    if (Object.values(changes).some((change) => change !== undefined))
      await call('clock.changeOrder', { request, job: order.job, ...changes })
  }
</script>

<FormDialog
  title="Change {jobName(order)}"
  confirm="Change the order"
  send={(_, request) => send(request)}
  {onclose}
>
  <TimeField label="Due" placeholder="No due time" {now} look="ahead" endOfDay bind:value={due} />
  <PriorityField hint="An order of priority 3 counts as much as three ordinary ones." bind:value={priority} />
  {#if order.quantity !== undefined}
    <Field label="Quantity" hint="The run times follow it.">
      <AmountInput required bind:value={quantity} />
    </Field>
  {/if}
</FormDialog>
