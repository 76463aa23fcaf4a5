<script lang="ts">
  import type { TimedJobs } from '../../main/planner/log/timed-jobs'
  import Badge from '../shared/Badge.svelte'
  import { formatMinutes } from '../shared/format'
  import { jobContents } from '../shared/job-name'
  import Table from '../shared/Table.svelte'
  import { formatDue, formatLate, formatWhen, midnightOfLabel } from '../shared/wall-time'
  import { statusName } from '../desk/wording'

  let { jobs, has, date }: Pick<TimedJobs, 'jobs' | 'has'> & { date: string } = $props()

  const midnight = $derived(midnightOfLabel(date))
  const when = (time: number | null): string => (time === null ? '–' : formatWhen(time, midnight))
</script>

<Table label="Jobs">
  <thead>
    <tr>
      <th>Order</th>
      {#if has.steps}<th class="number">Step</th>{/if}
      <th>Type</th>
      <th>Machine</th>
      <th>Start</th>
      <th>End</th>
      {#if has.changeovers}<th class="number">Changeover</th>{/if}
      <th class="number">Run time</th>
      <th>Status</th>
      {#if has.due}<th>Order due</th><th>Lateness</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each jobs as job (job.number)}
      <tr>
        <th scope="row" title={job.id}>{job.order ?? job.id}</th>
        {#if has.steps}<td class="number">{job.step ?? ''}</td>{/if}
        <td>{jobContents(job)}</td>
        <td>{job.machine}</td>
        <td class="tight">{when(job.start)}</td>
        <td class="tight">{when(job.end)}</td>
        {#if has.changeovers}<td class="number">
            {job.changeover ? formatMinutes(job.changeover) : ''}
          </td>{/if}
        <td class="number">{formatMinutes(job.amount)}</td>
        <td class="tight" class:muted={job.assumed}>
          {job.end === null ? 'Cannot be finished' : statusName(job.status, job.assumed)}
        </td>
        {#if has.due}
          <td class="tight">{job.due === undefined ? '' : formatDue(job.due, midnight)}</td>
          <td class="tight">
            {#if job.late}
              <Badge tone="bad" icon="warn">{formatLate(job.late)} late</Badge>
            {:else if job.late === 0}
              <span class="muted">In time</span>
            {/if}
          </td>
        {/if}
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  .tight {
    padding-block: 0;
    white-space: nowrap;
  }
</style>
