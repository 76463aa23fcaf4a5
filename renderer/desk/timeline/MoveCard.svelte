<!-- @component The cost of a move, beside the place that the job would take. -->
<script lang="ts">
  import type { PendingMove } from '../moving/move.svelte'
  import MoveCost from '../moving/MoveCost.svelte'
  import type { Rows } from './rows.svelte'
  import type { TimeWindow } from './time-window.svelte'

  let { move, window, rows, now }: { move: PendingMove; window: TimeWindow; rows: Rows; now: number } =
    $props()

  const WIDTH = 420
</script>

{#if move.target}
  {@const { machine, line, place } = move.target}
  {@const x = window.xOf((move.shown?.possible ? move.shown.start : move.step.start) ?? now)}
  <div
    class="panel"
    style:width="{WIDTH}px"
    style:left="calc(var(--names-width) + {Math.max(0, Math.min(window.width - WIDTH, x))}px)"
    style:top="{rows.topOf(machine) - rows.scrolled + rows.height + 4}px"
  >
    {#if move.optionOn(machine) !== undefined}
      <p class="small muted truncate">
        {machine}, {line[place] ? `before ${line[place].id}` : 'at the end of its line'}
      </p>
    {/if}
    <MoveCost {move} {now} />
  </div>
{/if}

<style>
  div {
    position: absolute;
    z-index: 4;
    padding: var(--space-2) var(--space-3);
    border-color: var(--line-strong);
    box-shadow: var(--shadow-raised);
    pointer-events: none;
  }
</style>
