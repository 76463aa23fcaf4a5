<script lang="ts">
  import { formatClock } from '../../shared/wall-time'
  import type { Tick } from './ticks'
  import type { TimeWindow } from './time-window.svelte'

  let { window, now, times, days }: { window: TimeWindow; now: number; times: Tick[]; days: Tick[] } =
    $props()

  /** A time's label gives way to that of now, and to the edges, within this many pixels. */
  const CLEAR = { now: 46, edge: 18 }

  const nowAt = $derived(window.xOf(now))
</script>

<div class="axis" aria-hidden="true" style:width="{window.width}px">
  {#each days as { time, label }, at (time)}
    {@const { left, width } = window.boxOf({ from: time, to: days[at + 1]?.time ?? Infinity })}
    <span class="day" style:left="{left}px" style:width="{width}px">{width > 70 ? label : ''}</span>
  {/each}
  {#each times as { time, label, labelAt } (time)}
    {@const x = window.xOf(labelAt ?? time)}
    {#if Math.abs(x - nowAt) > CLEAR.now && x > CLEAR.edge && x < window.width - CLEAR.edge}
      <span class="time muted" style:left="{x}px">{label}</span>
    {/if}
  {/each}
  {#if nowAt >= 0 && nowAt <= window.width}<span class="time now" style:left="{nowAt}px">
      {formatClock(now)}
    </span>{/if}
</div>

<style>
  .axis {
    position: relative;
    flex: none;
    height: 2.125rem;
    margin-left: var(--names-width);
    overflow: hidden;
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  span {
    position: absolute;
    line-height: 1rem;
  }

  .day {
    top: 0;
    overflow: hidden;
    border-left: 1px solid var(--line-strong);
    font-weight: 500;
    text-indent: 6px;
  }

  .time {
    bottom: 0;
    translate: -50%;
  }

  .now {
    padding-inline: 5px;
    border-radius: 4px;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 500;
  }
</style>
