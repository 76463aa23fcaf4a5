<script lang="ts">
  import { call } from '../../shared/client'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { jobName } from '../../shared/job-name'
  import ReasonField from '../../today/ReasonField.svelte'
  import type { OrderView } from '../types'

  let { order, onclose }: { order: OrderView; onclose: () => void } = $props()

  let reason = $state('')
</script>

<FormDialog
  title="Cancel {jobName(order)}"
  confirm="Cancel the order"
  dismiss="Keep it"
  danger
  send={(_, request) => call('clock.cancel', { request, jobs: [order.job], reason })}
  {onclose}
>
  <p>Its open work leaves the plan, and what is done stays on record. You can undo this.</p>
  <ReasonField bind:reason />
</FormDialog>
