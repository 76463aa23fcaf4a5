<!-- @component A machine's work list on the clock, with room to write down what really happened. -->
<script lang="ts">
  import type { CallOutput } from '../shared/client'
  import { formatMinutes } from '../shared/format'
  import { jobContents } from '../shared/job-name'
  import { formatDue, formatLate, formatWhen, midnightOfLabel } from '../shared/wall-time'

  let { jobs, date }: { jobs: CallOutput<'log.workLists'>[number]['jobs']; date: string } = $props()

  const midnight = $derived(midnightOfLabel(date))
  const hasDue = $derived(jobs.some(({ due }) => due !== undefined))
  const when = (time?: number | null): string => (typeof time === 'number' ? formatWhen(time, midnight) : '–')
</script>

<table class="small">
  <thead>
    <tr>
      <th>Start</th>
      <th>End</th>
      <th>Job</th>
      <th class="number">Run time</th>
      {#if hasDue}<th>Order due</th>{/if}
      <th>Done</th>
      <th class="blank">Real times</th>
    </tr>
  </thead>
  <tbody>
    {#each jobs as job (job.number)}
      <tr>
        <td>{when(job.start)}</td>
        <td>{when(job.end)}</td>
        <td>
          <strong>{job.id}</strong>
          <p>{jobContents(job)}</p>
          {#if job.changeover}<p>
              First change over{job.family ? ` to ${job.family}` : ''}: {formatMinutes(job.changeover)}
            </p>{/if}
        </td>
        <td class="number">{formatMinutes(job.amount)}</td>
        {#if hasDue}
          <td>
            {job.due === undefined ? '' : formatDue(job.due, midnight)}
            {#if job.late}<p><strong>{formatLate(job.late)} late</strong></p>{/if}
          </td>
        {/if}
        <td>{job.done ? (job.assumed ? 'Assumed' : '✓') : ''}</td>
        <td></td>
      </tr>
    {/each}
  </tbody>
</table>
