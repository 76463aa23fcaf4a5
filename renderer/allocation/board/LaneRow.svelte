<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import { formatCount, formatPercent } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import { jobContents, jobName } from '../../shared/job-name'
  import { absence } from '../machine/absence'
  import type { Lane } from '../../today/types'
  import { countOf, type TrackLayout } from '../blocks'
  import LaneTrack from './LaneTrack.svelte'

  let { lane, track, ...rest }: HTMLButtonAttributes & { lane: Lane; track: TrackLayout } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  // Taken apart, so that a new bound or proposal does not lay out every lane's jobs again.
  const { top, width, bound, coming, search } = $derived(track)
  const next = $derived(words.kind === 'shop' ? lane.jobs.find(({ done }) => !done) : undefined)
  const absent = $derived(absence(lane, words))
  const capacity = $derived(
    lane.capacity === lane.usualCapacity
      ? undefined
      : `at ${formatPercent(lane.capacity / lane.usualCapacity, 0)}`,
  )
  const count = $derived(formatCount(countOf(lane.jobs), words.job, words.jobs))
  const spoken = $derived(
    [lane.name, absent, capacity, words.formatLoad(lane.load), count, next && `next ${next.id}`]
      .filter(Boolean)
      .join(', '),
  )
</script>

<button type="button" class="small" class:target={coming !== undefined} {...rest}>
  <span class="visually-hidden">{spoken}</span>
  <span class="name" aria-hidden="true">
    <span class="truncate" title={lane.name}>{lane.name}</span>
    {#if capacity}<span class="capacity" title="Today's {words.capacity}, against the usual">
        {capacity}
      </span>{/if}
  </span>
  <LaneTrack {lane} {next} {top} {width} {bound} {coming} {search} />
  <span class="number" aria-hidden="true">{words.formatLoad(lane.load)}</span>
  {#if words.kind === 'shop'}
    <span class="next" aria-hidden="true" title={next && jobName(next)}>
      {#if absent}
        <strong>{absent}</strong>
        {#if next}<span class="truncate muted">{next.id} waits</span>{/if}
      {:else if next}
        <span class="truncate">{next.id}</span>
        <span class="truncate muted">{jobContents(next)}</span>
      {:else}
        <span class="muted">Idle</span>
      {/if}
    </span>
  {/if}
</button>

<style>
  button {
    position: relative;
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    gap: var(--space-3);
    flex: 1 0 var(--lane-height);
    width: 100%;
    min-height: 0;
    max-height: calc(1.7 * var(--lane-height));
    padding: 0 var(--space-1);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
    content-visibility: auto;
  }
  button:hover {
    background: var(--sunken);
  }
  button:focus-visible {
    outline-offset: -2px;
  }
  .name {
    font-weight: 500;
  }
  .capacity {
    flex: none;
    color: var(--warn);
    font-size: var(--text-xs);
  }
  .name,
  .next {
    display: flex;
    flex-direction: var(--next-flow);
    column-gap: var(--space-1);
    min-width: 0;
    line-height: 1.25;
  }
  .next > :first-child {
    flex: none;
    max-width: 100%;
  }
  .target .name {
    color: var(--accent);
    font-weight: 700;
  }
  strong {
    color: var(--bad);
  }
</style>
