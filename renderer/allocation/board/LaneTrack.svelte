<!-- @component A machine's jobs in order, each as long as it takes. -->
<script lang="ts">
  import { formatCount } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import { jobName } from '../../shared/job-name'
  import { absence } from '../machine/absence'
  import type { Lane, LaneJob } from '../../today/types'
  import { blocksOf, countOf, type TrackLayout } from '../blocks'
  import './looks.css'

  let { lane, next, top, width, bound, coming, search }: TrackLayout & { lane: Lane; next?: LaneJob } =
    $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const full = $derived(top * lane.capacity)
  const blocks = $derived(blocksOf(lane, (3 * full) / Math.max(width, 100), next, search))
  const absent = $derived(absence(lane, words))

  /** Worded only when pointed at, since there may be thousands. */
  function hint({ target, currentTarget }: PointerEvent & { currentTarget: HTMLElement }): void {
    const block = blocks[[...currentTarget.children].indexOf(target as Element)]
    if (!block) return
    const { jobs, amount } = block
    const what = countOf(jobs) === 1 ? jobName(jobs[0]) : formatCount(countOf(jobs), words.job, words.jobs)
    ;(target as HTMLElement).title = `${jobs.length ? what : 'Backlog'}: ${words.formatAmount(amount)}`
  }
</script>

<span class="track" class:absent aria-hidden="true" onpointerover={hint}>
  {#each blocks as { look, amount, jobs, found }, index (index)}
    <span data-look={look} class:found style:width="{(100 * amount) / full}%">
      {#if jobs.length === 1 && (width * amount) / full > 7 * jobs[0].id.length + 4}<span class="id">
          {jobs[0].id}
        </span>{/if}
    </span>
  {/each}
  {#if coming !== undefined}<span data-look="coming" style:width="{(100 * coming) / full}%"></span>{/if}
  {#if bound !== undefined}<i data-look="bound" style:left="{(100 * bound) / top}%"></i>{/if}
  {#if absent && words.kind !== 'shop'}<strong>{absent}</strong>{/if}
</span>

<style>
  .track {
    position: relative;
    isolation: isolate;
    display: flex;
    align-items: center;
    align-self: stretch;
    border-inline: 1px solid var(--line);
  }
  .track > span {
    flex: none;
    align-content: center;
    height: 70%;
    border-right: 1px solid var(--surface);
    border-radius: 3px;
    font-size: 0.6875rem;
    line-height: 1;
    text-align: center;
    white-space: nowrap;
  }
  .track > :is(.found, [data-look='next'], [data-look='coming']) {
    min-width: 4px;
  }
  .track > .found {
    background: var(--text);
    color: var(--surface);
  }
  /* Covers the bound's line, which would strike the label through. */
  .id {
    position: relative;
    z-index: 1;
    display: inline-block;
    max-width: 100%;
    overflow: clip;
    vertical-align: top;
    background-color: inherit;
  }
  .absent > span {
    filter: grayscale(1);
  }
  i {
    position: absolute;
    height: 100%;
  }
  strong {
    color: var(--bad);
  }
  .track strong {
    padding-left: var(--space-2);
  }
</style>
