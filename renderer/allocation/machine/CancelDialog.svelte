<script lang="ts">
  import { call } from '../../shared/client'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { useShell } from '../../shared/shell'
  import { jobName } from '../../shared/job-name'
  import ReasonField from '../../today/ReasonField.svelte'
  import type { LaneJob } from '../../today/types'

  let { job, onclose }: { job: LaneJob; onclose: () => void } = $props()

  const { words } = useShell()
  let reason = $state('')
</script>

<FormDialog
  title="Cancel {jobName(job)}"
  confirm="Cancel the {words.job}"
  dismiss="Keep it"
  danger
  send={(_, request) => call('today.cancel', { request, job: job.number, reason })}
  {onclose}
>
  <p>It no longer counts towards today. The log keeps a record, and you can undo this.</p>
  <ReasonField bind:reason />
</FormDialog>
