<!-- @component One guess that the user can change: its name, its value, and why. -->
<script lang="ts">
  import type { Answer } from '../../core/tables/reading'

  interface Props {
    label: string
    value: string
    answers: Answer[]
    note?: string
    /** Of the chosen column's values. */
    examples?: string
    /** Whether it needs the user's word. */
    wanting?: boolean
    /** Until it turns false, the list shows what was picked; then it shows `value` again. */
    busy: boolean
    onchange: (value: string) => void
  }

  let { label, value, answers, note, examples, wanting = false, busy, onchange }: Props = $props()

  const id = $props.id()
  let select: HTMLSelectElement

  $effect(() => {
    void answers
    if (!busy) select.value = value
  })
</script>

<div>
  <label for={id}>{label}</label>
  <select
    bind:this={select}
    {id}
    class:muted={value === ''}
    aria-invalid={wanting}
    aria-describedby="{id}-note"
    onchange={() => onchange(select.value)}
  >
    {#each answers as answer (answer.value)}<option value={answer.value}>{answer.label}</option>{/each}
  </select>
  <p id="{id}-note" class="muted" hidden={!note}>{note}</p>
  {#if examples}<p class="muted truncate" title={examples}>{examples}</p>{/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 5.75rem minmax(0, 1fr);
    align-items: center;
    column-gap: var(--space-2);
    font-size: var(--text-sm);
  }
  select {
    min-height: 1.75rem;
    padding-block: 0;
    text-overflow: ellipsis;
  }
  p {
    grid-column: 2;
    font-size: var(--text-xs);
  }
</style>
