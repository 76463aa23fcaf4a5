<!-- @component The start and the end of one shift. -->
<script lang="ts">
  import { timeOfDayText } from '../../core/words/shift-words'
  import Button from '../shared/Button.svelte'
  import type { Hours } from './shift-wording'

  interface Props {
    /** Names the shift to a screen reader. */
    name: string
    hours: Hours
    onchange: (hours: Hours) => void
    onremove?: () => void
  }

  let { name, hours, onchange, onremove }: Props = $props()

  function enter(end: keyof Hours, { valueAsNumber }: HTMLInputElement): void {
    if (!Number.isNaN(valueAsNumber)) onchange({ ...hours, [end]: valueAsNumber / 60_000 })
  }
</script>

<div class="row">
  {#each ['from', 'to'] as const as end (end)}
    {#if end === 'to'}<span class="muted">to</span>{/if}
    <input
      type="time"
      required
      aria-label="{end === 'from' ? 'Start' : 'End'} of {name}"
      value={timeOfDayText(Math.round(hours[end]))}
      oninput={({ currentTarget }) => enter(end, currentTarget)}
    />
  {/each}
  <span class="next muted small">{hours.to <= hours.from ? 'next day' : ''}</span>
  {#if onremove}<Button
      small
      variant="quiet"
      icon="trash"
      label="Remove {name}"
      onclick={() => onremove()}
    />{/if}
</div>

<style>
  div {
    flex-wrap: nowrap;
  }
  .next {
    width: 3.5rem;
    white-space: nowrap;
  }
</style>
