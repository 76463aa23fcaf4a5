<script lang="ts">
  import { call } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import { formatMinutes } from '../../shared/format'
  import ActionDialog from '../ActionDialog.svelte'
  import { jobName } from '../job-name'
  import type { LaneJob } from '../types'

  let { job, onclose }: { job: LaneJob; onclose: () => void } = $props()

  let minutes = $state<number | null>(null)
</script>

<ActionDialog
  title="{jobName(job)} is done"
  confirm="Mark as done"
  run={(request) => call('today.finish', { request, job: job.number, amount: minutes ?? undefined })}
  {onclose}
>
  <Field
    label="Real time in minutes (optional)"
    hint="{formatMinutes(job.amount)} was planned. A real time corrects the machine's load."
  >
    <input type="number" min="0" step="any" bind:value={minutes} />
  </Field>
</ActionDialog>
