<script lang="ts">
  import Badge from '../../shared/Badge.svelte'
  import Button from '../../shared/Button.svelte'
  import { capitalised, formatNumber } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import Table from '../../shared/Table.svelte'
  import { isFound } from '../blocks'
  import { jobDetails } from '../../shared/job-name'
  import type { Lane, LaneJob } from '../../today/types'

  interface Props {
    lane: Lane
    search: string
    onact: (job: LaneJob, how: 'finish' | 'move' | 'cancel') => void
  }

  let { lane, search, onact }: Props = $props()

  const PAGE = 200
  const shell = useShell()
  const words = $derived(shell.words)
  const shop = $derived(words.kind === 'shop')
  const found = $derived(lane.jobs.filter((job) => isFound(job, search.trim().toLowerCase())))
  const jobs = $derived(
    (found.length ? found : lane.jobs).toSorted((a, b) => Number(a.done ?? 0) - Number(b.done ?? 0)),
  )
  const next = $derived(shop ? lane.jobs.find(({ done }) => !done) : undefined)
  let shown = $state(PAGE)
</script>

{#if found.length}<p class="small muted">Only the {words.jobs} that match “{search}” are listed.</p>{/if}
<Table label="{capitalised(words.jobs)} of {lane.name}">
  <thead>
    <tr>
      <th>{capitalised(words.job)}</th>
      <th>{words.kind === 'network' ? 'Path' : 'Details'}</th>
      <th class="number">{capitalised(words.amount)}</th>
      <th><span class="visually-hidden">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    <!-- By place, so that the focus passes to the job that moves up. -->
    {#each jobs.slice(0, shown) as job, place (place)}
      <tr class:muted={job.done}>
        <th scope="row">{job.id}</th>
        <td>
          {jobDetails(job)}
          {#if job === next}<Badge tone="info">Next</Badge>{/if}
          {#if job.overruled}<Badge>Operator's choice</Badge>{/if}
        </td>
        <td class="number">{words.formatAmount(job.amount)}</td>
        <td class="number actions">
          {#if job.done}
            <Badge tone="good" icon="check">Done</Badge>
          {:else}
            {#if shop}
              <Button small aria-label="Mark {job.id} done" onclick={() => onact(job, 'finish')}>Done</Button>
            {/if}
            <Button small aria-label="Move {job.id}" onclick={() => onact(job, 'move')}>Move</Button>
            <Button small aria-label="Cancel {job.id}" onclick={() => onact(job, 'cancel')}>Cancel</Button>
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</Table>
{#if jobs.length > shown}
  <Button small onclick={() => (shown += PAGE)}>
    Show more of the other {formatNumber(jobs.length - shown, 0)}
  </Button>
{/if}

<style>
  .actions {
    width: 1%;
    padding-block: var(--space-1);
  }
</style>
