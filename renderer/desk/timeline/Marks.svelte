<!-- @component What is drawn across the rows: now, a proposal, the selected order's path, range and due time, and a move. -->
<script lang="ts">
  import type { PendingMove } from '../moving/move.svelte'
  import type { OrderProposal, OrderView } from '../types'
  import { shortId } from './block-text'
  import type { Rows } from './rows.svelte'
  import type { TimeWindow } from './time-window.svelte'

  interface Props {
    window: TimeWindow
    rows: Rows
    now: number
    order?: OrderView
    proposal?: OrderProposal
    move?: PendingMove
    /** Whether the other jobs have made way for the proposal. */
    isRedrawn: boolean
  }
  let { window, rows, now, order, proposal, move, isRedrawn }: Props = $props()

  type Timed = { machine: string | null; start: number | null; end: number | null }

  function drawn(steps: readonly Timed[]): { top: number; from: number; to: number }[] {
    return steps.flatMap(({ machine, start, end }) =>
      machine === null || start === null || end === null
        ? []
        : { top: rows.topOf(machine), from: start, to: end },
    )
  }

  const ghosts = $derived.by(() => {
    if (!move) return drawn(order ? [] : (proposal?.steps ?? []))
    return move.target && move.cost?.possible ? drawn([{ ...move.cost, machine: move.target.machine }]) : []
  })
  // From each step's end to the next one's start, along the border between two rows so that it crosses no label.
  const path = $derived.by(() => {
    const steps = drawn(move ? [] : (order?.jobs ?? []))
    const links = steps.slice(1).map((next, at) => {
      const { top, to } = steps[at]
      const [border, inward] = next.top >= top ? [next.top, 6] : [next.top + rows.height, -6]
      return `M${window.xOf(to)} ${top + rows.height / 2}V${border}H${window.xOf(next.from)}v${inward}`
    })
    return links.join('')
  })
  const due = $derived(order ? order.due : proposal?.order.due)
  // The answer about the queue's first order shows by itself, and its range would always be in the way.
  const forecast = $derived(
    move ? undefined : order ? order.forecast : isRedrawn ? proposal?.forecast : undefined,
  )
</script>

<div class="marks" aria-hidden="true">
  <svg><path d={path} /></svg>
  {#each ghosts as ghost, at (at)}
    {@const { left, width } = window.boxOf(ghost)}
    <span
      class="look proposed"
      class:in-front={move || isRedrawn}
      style:top="{ghost.top}px"
      style:height="{rows.height}px"
      style:left="{left - 1}px"
      style:width="{width + 2}px"
    >
      {#if isRedrawn && !move}{shortId(proposal?.order.id ?? '', width - 8)}{/if}
    </span>
  {/each}
  {#if forecast}
    {@const { soonest, likely, promise, isGiven } = forecast}
    {@const { left, width } = window.boxOf({ from: soonest, to: Math.max(likely, promise) })}
    {@const top = `calc(${Math.min(rows.scrolled + rows.room, rows.machines.length * rows.height)}px - 1rem)`}
    <span class="look range" style:left="{left}px" style:width="{width}px"></span>
    <span class="line likely" style:left="{window.xOf(likely)}px"><span style:top>Likely</span></span>
    {#if !isGiven}
      <span class="line promise" style:left="{window.xOf(promise)}px"><span style:top>Promise</span></span>
    {/if}
  {/if}
  {#if due !== undefined}
    <span class="line due" style:left="{window.xOf(due)}px">
      <span style:top="{rows.scrolled}px">{forecast?.isGiven ? 'Promised' : 'Due'}</span>
    </span>
  {/if}
  <span class="line now" style:left="{window.xOf(now)}px"></span>
</div>

<style>
  .marks,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  svg,
  .line {
    z-index: 2;
  }

  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }

  span {
    position: absolute;
  }

  /* A proposal lies behind the jobs until they have made way for it. */
  .proposed {
    z-index: -1;
    display: grid;
    place-content: center;
    color: var(--accent);
    font-size: 0.6875rem;
    font-weight: 600;
    white-space: nowrap;
  }

  .proposed.in-front {
    z-index: 2;
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }

  .line {
    inset-block: 0;
    margin-left: -1px;
  }

  .now {
    border-left: 2px solid var(--accent);
  }

  .due {
    border-left: 2px dotted var(--warn);
  }

  .line span {
    padding-inline: 3px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 0.6875rem;
    font-weight: 500;
  }

  .due span {
    background: var(--warn-soft);
    color: var(--warn);
  }

  .range {
    z-index: -1;
    inset-block: 0;
  }

  .likely {
    border-left: 1px dashed var(--accent);
  }

  /* The two labels point away from each other, so that a narrow range has room for both. */
  .likely span {
    right: 1px;
  }

  .promise {
    border-left: 1px solid var(--accent);
  }
</style>
