<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import { formatCount } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import { jobContents, jobName } from '../job-name'
  import { absence } from '../machine/absence'
  import type { Lane } from '../types'
  import { blocksOf, type Block } from './blocks'
  import './looks.css'

  interface Props extends HTMLButtonAttributes {
    lane: Lane
    /** The load at the lane's right end. */
    top: number
    /** In pixels. */
    width: number
    bound?: number
    /** What the job under consideration would add. */
    coming?: number
    search: string
  }

  let { lane, top, width, bound, coming, search, ...rest }: Props = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const full = $derived(top * lane.capacity)
  const next = $derived(words.kind === 'shop' ? lane.jobs.find(({ done }) => !done) : undefined)
  const blocks = $derived(blocksOf(lane, full / 100, next, search))
  const absent = $derived(absence(lane, words))
  const count = $derived(formatCount(lane.jobs.length, words.job, words.jobs))

  /** Worded only when pointed at, since there may be thousands. */
  function hint({ target }: MouseEvent): void {
    if (!(target instanceof HTMLElement) || !target.parentElement) return
    const block: Block | undefined = blocks[[...target.parentElement.children].indexOf(target)]
    if (!block || !target.dataset.look) return
    const { jobs, amount } = block
    const what =
      jobs.length > 1
        ? formatCount(jobs.length, words.job, words.jobs)
        : jobs[0]
          ? jobName(jobs[0])
          : 'Backlog'
    target.title = `${what}: ${words.formatAmount(amount)}`
  }
</script>

<button
  type="button"
  class="small"
  class:target={coming !== undefined}
  aria-label={[lane.name, absent, words.formatLoad(lane.load), count, next && `next ${next.id}`]
    .filter(Boolean)
    .join(', ')}
  onpointerover={hint}
  {...rest}
>
  <span class="name truncate" title={lane.name}>{lane.name}</span>
  <span class="track" class:absent>
    {#each blocks as { look, amount, jobs, found }, index (index)}
      <span data-look={look} class:found style:width="{(100 * amount) / full}%">
        {jobs.length === 1 && (width * amount) / full > 7 * jobs[0].id.length + 4 ? jobs[0].id : ''}
      </span>
    {/each}
    {#if coming !== undefined}<span data-look="coming" style:width="{(100 * coming) / full}%"></span>{/if}
    {#if bound !== undefined}<i data-look="bound" style:left="{(100 * bound) / top}%"></i>{/if}
    {#if absent && words.kind !== 'shop'}<strong>{absent}</strong>{/if}
  </span>
  <span class="number">{words.formatLoad(lane.load)}</span>
  {#if words.kind === 'shop'}
    <span class="next" title={next && jobName(next)}>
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
  .track {
    position: relative;
    display: flex;
    align-items: center;
    align-self: stretch;
    border-inline: 1px solid var(--line);
  }
  .track > span {
    flex: none;
    align-content: center;
    height: 70%;
    overflow: hidden;
    border-radius: 3px;
    box-shadow: inset -1px 0 var(--surface);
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
