<!-- @component A week from Monday to Sunday, with its working hours filled. It repeats what the text beside it says. -->
<script lang="ts">
  import { WEEKDAYS } from '../../core/words/shift-words'
  import type { WeeklyShift } from '../../main/planner/data/shop/shift-views'
  import { WEEK_MINUTES, weekSpans } from './week-spans'

  let { shifts, faint = false }: { shifts: readonly WeeklyShift[] | null; faint?: boolean } = $props()

  const percent = (minutes: number): string => `${(100 * minutes) / WEEK_MINUTES}%`
</script>

<div class="week" class:faint aria-hidden="true">
  {#each weekSpans(shifts) as { from, to } (from)}
    <span class="open" style:left={percent(from)} style:width={percent(to - from)}></span>
  {/each}
  {#each WEEKDAYS as day (day)}<span class="day"></span>{/each}
</div>

<style>
  .week {
    position: relative;
    display: flex;
    flex: none;
    height: 1rem;
    overflow: hidden;
    border-radius: 3px;
    background: var(--sunken);
  }
  .open {
    position: absolute;
    inset-block: 0;
    background: var(--accent);
    forced-color-adjust: none;
  }
  .faint .open {
    opacity: 0.45;
  }
  .day {
    position: relative;
    flex: 1;
  }
  .day + .day {
    box-shadow: -1px 0 var(--line-strong);
  }
</style>
