<!-- @component An order's steps from first to last. Each selects its job. -->
<script lang="ts">
  import { formatMinutes, formatPercent } from '../../shared/format'
  import { formatSpan } from '../../shared/wall-time'
  import type { StepView } from '../types'
  import { statusName } from '../wording'

  interface Props {
    steps: StepView[]
    selected: StepView
    now: number
    onpick: (job: number) => void
  }
  let { steps, selected, now, onpick }: Props = $props()

  function standing({ status, assumed, partDone, pinned, overrunning }: StepView): string {
    const part = partDone > 0 && status !== 'done' && `${formatPercent(partDone, 0)} made`
    const name = statusName(status, status === 'done' ? assumed.end : status === 'running' && assumed.start)
    return [name, overrunning && 'over its time', part, pinned && status === 'waiting' && 'pinned']
      .filter(Boolean)
      .join(', ')
  }
</script>

<ol aria-label="Steps">
  {#each steps as step, at (step.job)}
    {@const { job, id, type, machine, start, end, minutes, changeover } = step}
    <li>
      <button
        type="button"
        aria-pressed={job === selected.job}
        title={[id, type].filter(Boolean).join(' · ')}
        onclick={() => onpick(job)}
      >
        <span class="truncate">
          <strong>{steps.length > 1 ? `${at + 1}. ` : ''}{machine ?? id}</strong>
          · {standing(step)}
        </span>
        <span class="truncate muted">
          {start !== null && end !== null
            ? formatSpan(start, end, now)
            : machine
              ? 'No end in sight'
              : 'Not assigned'}
          · {formatMinutes(minutes)}{changeover > 0 ? ` + ${formatMinutes(changeover)} changeover` : ''}
        </span>
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    flex: none;
    gap: 0.375rem;
    margin: 0;
    padding: 0;
    overflow-x: auto;
    list-style: none;
    scrollbar-width: thin;
  }

  li {
    min-width: 9rem;
  }

  button {
    display: grid;
    width: 100%;
    padding: 2px var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: none;
    font-size: var(--text-xs);
    line-height: 1.35;
    text-align: left;
    cursor: pointer;
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
