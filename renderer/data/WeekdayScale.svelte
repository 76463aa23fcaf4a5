<!-- @component The names of the days, over a WeekBar. -->
<script lang="ts">
  import { WEEKDAYS } from '../../core/words/shift-words'
</script>

<div class="muted small" aria-hidden="true">
  {#each WEEKDAYS as day (day)}<span>{day}</span>{/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(7, 1fr);
    text-align: center;
  }
</style>
