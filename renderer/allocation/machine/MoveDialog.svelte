<script lang="ts">
  import { call } from '../../shared/client'
  import FormDialog from '../../shared/FormDialog.svelte'
  import Loaded from '../../shared/Loaded.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import Candidates from '../Candidates.svelte'
  import { jobName } from '../../shared/job-name'
  import ReasonField from '../../today/ReasonField.svelte'
  import type { LaneJob } from '../../today/types'

  let { job, onclose }: { job: LaneJob; onclose: () => void } = $props()

  const { words } = useShell()
  const alternatives = query(() => call('today.alternatives', { job: job.number }))
  let picked = $state<number>()
  const option = $derived(picked ?? alternatives.value?.[0]?.option)
  let reason = $state('')
</script>

<FormDialog
  title="Move {jobName(job)}"
  confirm="Move"
  disabled={option === undefined}
  send={(_, request) => call('today.move', { request, job: job.number, option: option ?? 0, reason })}
  {onclose}
>
  <Loaded query={alternatives}>
    {#snippet children(candidates)}
      {#if candidates.length}
        <div {@attach (group) => group.querySelector('input')?.focus()}>
          <Candidates {candidates} {option} onpick={(chosen) => (picked = chosen)} />
        </div>
        <ReasonField bind:reason />
      {:else}
        <p>No other {words.option} is available for this {words.job}.</p>
      {/if}
    {/snippet}
  </Loaded>
</FormDialog>
