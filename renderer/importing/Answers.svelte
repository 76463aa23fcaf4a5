<!-- @component A few answers as buttons, many as a list. -->
<script lang="ts">
  import type { Answer } from '../../core/tables/reading'
  import Button from '../shared/Button.svelte'

  interface Props {
    answers: Answer[]
    selected?: string | null
    onanswer: (value: string) => void
  }

  let { answers, selected, onanswer }: Props = $props()

  const short = $derived(answers.length <= 12 && answers.every(({ label }) => label.length <= 60))
</script>

<div class="answers small">
  {#if short}
    {#each answers as { value, label } (value)}
      <Button
        small
        aria-pressed={selected === undefined ? undefined : value === selected}
        onclick={() => onanswer(value)}
      >
        {label}
      </Button>
    {/each}
  {:else}
    <select
      aria-label="Your answer"
      onchange={({ currentTarget }) => onanswer(answers[currentTarget.selectedIndex - 1].value)}
    >
      <option disabled selected>Choose…</option>
      {#each answers as { value, label } (value)}<option>{label}</option>{/each}
    </select>
  {/if}
</div>

<style>
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin: var(--space-2) 0 var(--space-1);
  }
  select {
    max-width: 100%;
  }
</style>
