<!-- @component What is drawn across the rows: now, a proposal, the selected order's path and due time, and a move. -->
<script lang="ts">
  import type { Move } from '../moving/move.svelte'
  import type { OrderProposal, OrderView } from '../types'
  import type { Rows } from './rows.svelte'
  import type { TimeWindow } from './time-window.svelte'

  interface Props {
    window: TimeWindow
    rows: Rows
    now: number
    order?: OrderView
    proposal?: OrderProposal
    move?: Move
  }
  let { window, rows, now, order, proposal, move }: Props = $props()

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
  const path = $derived(
    drawn(move ? [] : (order?.jobs ?? proposal?.steps ?? []))
      .map(({ top, from, to }, at) => {
        const [y, start] = [top + rows.height / 2, window.xOf(from)]
        return `${at > 0 ? `H${start - 1}V${y}` : ''}M${window.xOf(to)} ${y}`
      })
      .join(''),
  )
  const due = $derived(order ? order.due : proposal?.order.due)
</script>

<div class="marks" aria-hidden="true">
  <svg><path d={path} /></svg>
  {#each ghosts as ghost, at (at)}
    {@const { left, width } = window.boxOf(ghost)}
    <span
      class="look proposed"
      style:top="{ghost.top}px"
      style:height="{rows.height}px"
      style:left="{left - 1}px"
      style:width="{width + 2}px"
    ></span>
  {/each}
  {#if due !== undefined}
    <span class="line due" style:left="{window.xOf(due)}px">
      <span style:top="{rows.scrolled}px">Due</span>
    </span>
  {/if}
  <span class="line now" style:left="{window.xOf(now)}px"></span>
</div>

<style>
  .marks,
  svg {
    position: absolute;
    inset: 0;
    z-index: 2;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-linejoin: round;
    opacity: 0.7;
  }

  span {
    position: absolute;
  }

  .proposed {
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

  .due span {
    padding-inline: 3px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 0.6875rem;
    font-weight: 500;
  }
</style>
