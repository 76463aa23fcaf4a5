<!-- @component Each step's machine and times. A machine that has rivals can be swapped for one. -->
<script lang="ts">
  import { formatMinutes } from '../../shared/format'
  import { formatSpan, formatWhen } from '../../shared/wall-time'
  import type { ProposedStep } from '../types'

  interface Props {
    steps: ProposedStep[]
    now: number
    onpick: (step: number, option: number) => void
  }
  let { steps, now, onpick }: Props = $props()

  function rivalText({ machine, minutes, end }: ProposedStep['alternatives'][number]): string {
    return `${machine} · ${formatMinutes(minutes)} · ${end === null ? 'never ends' : `ends ${formatWhen(end, now)}`}`
  }
</script>

<ol class="small" aria-label="Steps">
  {#each steps as { id, machine, option, start, end, minutes, changeover, alternatives }, at (at)}
    {@const work = `${formatMinutes(minutes)}${changeover > 0 ? ` after ${formatMinutes(changeover)} of changeover` : ''}`}
    <li title="{id}: {work}">
      {#if steps.length > 1}<span class="place muted">{at + 1}</span>{/if}
      {#if alternatives.length > 1}
        <select
          aria-label={steps.length > 1 ? `Machine for step ${at + 1}` : 'Machine'}
          bind:value={() => option, (picked) => onpick(at, picked)}
        >
          {#each alternatives.toSorted((a, b) => a.option - b.option) as other (other.option)}
            <option value={other.option}>{other.option === option ? machine : rivalText(other)}</option>
          {/each}
        </select>
      {:else}
        <span class="machine truncate">{machine}</span>
      {/if}
      <span class="number">{start === null || end === null ? 'No time' : formatSpan(start, end, now)}</span>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    gap: 2px;
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 1.625rem;
  }

  select,
  .machine {
    flex: 1;
    width: 0;
    min-height: 0;
    padding-block: 2px;
    padding-left: var(--space-2);
    border: 1px solid transparent;
    font-weight: 500;
  }

  select {
    border-color: var(--line);
  }

  .number {
    min-width: 6rem;
  }
</style>
