<script lang="ts">
  import AmountInput from '../../shared/AmountInput.svelte'
  import { call } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import { formatMinutes } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { jobName } from '../../shared/job-name'
  import type { LaneJob } from '../../today/types'

  let { job, onclose }: { job: LaneJob; onclose: () => void } = $props()

  let minutes = $state<number | null>(null)
  const effect = $derived(
    minutes === null
      ? "A real time corrects the machine's load. A plain number is minutes."
      : `The machine's load will count ${formatMinutes(minutes)} instead.`,
  )
</script>

<FormDialog
  title="{jobName(job)} is done"
  confirm="Mark as done"
  send={(_, request) => call('today.finish', { request, job: job.number, amount: minutes ?? undefined })}
  {onclose}
>
  <Field label="Real time (optional)" hint="{formatMinutes(job.amount)} was planned. {effect}">
    <AmountInput time placeholder="90, 1:30 or 1h 30m" bind:value={minutes} />
  </Field>
</FormDialog>
