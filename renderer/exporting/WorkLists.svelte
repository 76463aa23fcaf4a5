<!-- @component A page for each machine. While it is mounted, it is all that prints. -->
<script lang="ts">
  import type { CallOutput } from '../shared/client'
  import { capitalised, formatCount, formatDay, formatMoment } from '../shared/format'
  import { useShell } from '../shared/shell'
  import { jobDetails } from '../shared/job-name'
  import TimedList from './TimedList.svelte'

  let { lists, date }: { lists: CallOutput<'log.workLists'>; date: string } = $props()

  const { words } = useShell()
  const shop = words.kind === 'shop'

  function besideTheApp(element: HTMLElement): () => void {
    document.body.append(element)
    return () => element.remove()
  }
</script>

<div hidden>
  <div class="work-lists" {@attach besideTheApp}>
    {#each lists as { name, jobs } (name)}
      {@const total = jobs.reduce((sum, { amount }) => sum + amount, 0)}
      <section>
        <h1>{name}</h1>
        <p>
          {formatDay(date)} · {formatCount(jobs.length, words.job, words.jobs)} · {words.formatAmount(total)} ·
          printed
          {formatMoment(Date.now())}
        </p>
        {#if jobs.some(({ status }) => status)}<TimedList {jobs} {date} />{:else}
          <table>
            <thead>
              <tr>
                <th class="number">No.</th>
                <th>{capitalised(words.job)}</th>
                <th>Details</th>
                <th class="number">{capitalised(words.amount)}</th>
                {#if shop}<th>Done</th><th class="blank">Real time</th>{/if}
              </tr>
            </thead>
            <tbody>
              {#each jobs as job, place (job.number)}
                <tr>
                  <td class="number">{place + 1}</td>
                  <td>{job.id}</td>
                  <td>
                    {jobDetails(job)}
                  </td>
                  <td class="number">{words.formatAmount(job.amount)}</td>
                  {#if shop}<td>{job.done ? '✓' : ''}</td><td></td>{/if}
                </tr>
              {/each}
            </tbody>
          </table>{/if}
      </section>
    {/each}
  </div>
</div>

<style>
  @media screen {
    .work-lists {
      display: none;
    }
  }
  @media print {
    :global(body:has(> .work-lists)) {
      background: none;
    }
    :global(body:has(> .work-lists) > :not(.work-lists)) {
      display: none;
    }
  }
  section + section {
    break-before: page;
  }
  section :global(table) {
    width: 100%;
    margin-top: var(--space-4);
    border-collapse: collapse;
    text-align: left;
  }
  section :global(tr) {
    break-inside: avoid;
  }
  section :global(:is(th, td)) {
    padding: 0.4rem var(--space-2);
    border: 1px solid var(--line-strong);
  }
  section :global(.blank) {
    width: 7rem;
  }
</style>
