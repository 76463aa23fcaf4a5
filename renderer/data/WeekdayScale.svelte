<!-- @component The names of the days, over a WeekBar. -->
<script lang="ts">
  import { WHOLE_WEEK } from '../../core/calendar/shift-table'
  import { weekdaysText } from '../../core/words/shift-words'
</script>

<div class="muted small" aria-hidden="true">
  {#each WHOLE_WEEK as day (day)}<span>{weekdaysText([day])}</span>{/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(7, 1fr);
    text-align: center;
  }
</style>
