<script lang="ts">
  import { capitalised, formatNumber } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import FinishDialog from '../machine/FinishDialog.svelte'
  import { boundName } from '../standing'
  import type { LaneJob, ProposedOption, View } from '../../today/types'
  import { isFound } from '../blocks'
  import LaneRow from './LaneRow.svelte'
  import Legend from './Legend.svelte'
  import { scaleTo } from './scale'

  interface Props {
    view: View
    preview?: ProposedOption
    search: string
    onopen: (machine: string) => void
  }

  let { view, preview, search, onopen }: Props = $props()

  /** By how many lanes each key moves the focus. */
  const STEPS = new Map([
    ['ArrowDown', 1],
    ['ArrowUp', -1],
    ['PageDown', 10],
    ['PageUp', -10],
    ['End', Infinity],
    ['Home', -Infinity],
  ])

  const shell = useShell()
  const words = $derived(shell.words)
  const text = $derived(search.trim().toLowerCase())
  const lanes = $derived(
    view.lanes.filter(
      ({ name, jobs }) => name.toLowerCase().includes(text) || jobs.some((job) => isFound(job, text)),
    ),
  )
  // Half the projection keeps the scale from changing with each of the first jobs.
  const highest = $derived(
    Math.max(
      ...view.lanes.map(({ load }) => load),
      preview?.loadAfter ?? 0,
      view.bound,
      (view.projected ?? 0) / 2,
    ),
  )
  const scale = $derived(scaleTo(highest * words.axis.perLoad))
  const top = $derived(scale.top / words.axis.perLoad)
  const longestName = $derived(Math.max(8, ...view.lanes.map(({ name }) => name.length)))
  const target = $derived(preview?.machines[0])
  let width = $state(0)
  let current = $state(0)
  let finishing = $state.raw<LaneJob>()
  let list: HTMLElement

  const buttons = (): HTMLElement[] => [...list.querySelectorAll('button')]

  export function focus(): void {
    buttons()[Math.min(current, lanes.length - 1)]?.focus()
  }

  // The lane under consideration comes into view, unless the operator is looking through them.
  $effect(() => {
    if (target !== undefined && !list.matches(':hover, :focus-within'))
      list.querySelector('.target')?.scrollIntoView({ block: 'nearest' })
  })

  function onkeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event
    const step = STEPS.get(key)
    if (step) buttons()[Math.max(0, Math.min(lanes.length - 1, current + step))].focus()
    else if (key.toLowerCase() === 'd' && words.kind === 'shop' && !(ctrlKey || metaKey || altKey))
      finishing = lanes[current].jobs.find(({ done }) => !done)
    else return
    event.preventDefault()
  }
</script>

<div
  class="lanes"
  class:dense={view.lanes.length > 11}
  class:shop={words.kind === 'shop'}
  style:--name="min(28%, {0.45 * longestName + 0.5}rem)"
  bind:this={list}
>
  <div class="axis muted" aria-hidden="true">
    <span>{capitalised(words.machine)}</span>
    <span class="ticks" bind:clientWidth={width}>
      {#each scale.ticks as tick, index (index)}
        <span style:left="{(100 * tick) / scale.top}%">{formatNumber(tick)}</span>
      {/each}
    </span>
    <span class="number">{capitalised(words.load)}</span>
    {#if words.kind === 'shop'}<span>Next job</span>{/if}
  </div>
  {#each lanes as lane, index (lane.name)}
    <LaneRow
      {lane}
      track={{
        top,
        width,
        bound: view.jobs > 0 ? view.bound : undefined,
        coming: preview?.machines.includes(lane.name) ? preview.amount : undefined,
        search: text,
      }}
      tabindex={index === Math.min(current, lanes.length - 1) ? 0 : -1}
      onfocus={() => (current = index)}
      onclick={() => onopen(lane.name)}
      {onkeydown}
    />
  {:else}
    <p class="muted">No {words.machine} or {words.job} matches “{search}”.</p>
  {/each}
</div>
<Legend
  axis="{capitalised(words.load)} in {words.axis.unit}"
  bound={capitalised(boundName(view.objective))}
  backlog={lanes.some(({ backlog }) => backlog > 0)}
/>

{#if finishing}<FinishDialog job={finishing} onclose={() => (finishing = undefined)} />{/if}

<style>
  .lanes {
    --lane-height: 2.25rem;
    --next-flow: column;
    --columns: var(--name) minmax(0, 1fr) 4.5rem;
    position: relative;
    display: flex;
    flex-direction: column;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    scroll-padding-top: 1.5rem;
  }
  .shop {
    --columns: var(--name) minmax(0, 1fr) 4.9rem clamp(6.5rem, 15%, 13rem);
  }
  .dense {
    --lane-height: 1.5rem;
    --next-flow: row;
  }
  .axis {
    position: sticky;
    top: 0;
    z-index: 1;
    display: grid;
    grid-template-columns: var(--columns);
    gap: var(--space-3);
    padding: 0 var(--space-1) 2px;
    background: var(--surface);
    font-size: var(--text-xs);
  }
  .ticks {
    position: relative;
  }
  .ticks span {
    position: absolute;
    translate: -50%;
  }
  p {
    padding: var(--space-5);
    text-align: center;
  }
</style>
