<!-- @component A few orders on their way through the shop. -->
<script lang="ts">
  import type { SampleOrder } from '../../core/intake/meaning/understanding'
  import Icon from '../shared/Icon.svelte'

  let { samples, timeText }: { samples: SampleOrder[]; timeText: (minutes: number) => string } = $props()

  /** The letters that fit on one line of a small laptop, and those that a step's time and arrow take. */
  const [LINE_LETTERS, STEP_LETTERS] = [105, 14]
  /** A long choice of machines is cut short at this. */
  const LABEL_LETTERS = 32

  const routes = $derived(samples.map((sample) => ({ ...sample, shown: fitting(sample.steps) })))

  /** The first steps that fit, and at least two. Operations are named as such, and other steps by their machines. */
  function fitting(steps: SampleOrder['steps']): (SampleOrder['steps'][number] & { label: string })[] {
    const areOperations = steps.some(({ type }) => type !== steps[0].type)
    let letters = 0
    return steps
      .map((step) => ({ ...step, label: (areOperations && step.type) || step.machine }))
      .filter(
        ({ label }, at) =>
          (letters += Math.min(label.length, LABEL_LETTERS) + STEP_LETTERS) <= LINE_LETTERS || at < 2,
      )
  }
</script>

<div class="routes">
  {#each routes as { order, type, steps, shown }, at (at)}
    {@const name = type && type !== order ? `${order} · ${type}` : order}
    <strong class="truncate" title={name}>{name}</strong>
    <ol aria-label="Route of {order}">
      {#each shown as step, place (place)}
        <li title="Step {step.step}: {step.type} on {step.machine}">
          {#if place > 0}<Icon name="right" size={14} />{/if}
          <span class="step">
            <span class="truncate" style:max-width="{LABEL_LETTERS}ch">{step.label}</span>
            {#if step.minutes !== undefined}<span class="muted time">{timeText(step.minutes)}</span>{/if}
          </span>
        </li>
      {/each}
      {#if steps.length > shown.length}<li class="muted more">and {steps.length - shown.length} more</li>{/if}
    </ol>
  {/each}
</div>

<style>
  .routes {
    display: grid;
    grid-template-columns: fit-content(11rem) minmax(0, 1fr);
    align-items: center;
    gap: var(--space-1) var(--space-2);
    margin-top: var(--space-1);
    font-size: var(--text-xs);
  }
  ol {
    display: flex;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  .step {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .step {
    gap: var(--space-1);
    padding: 1px var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .time,
  .more {
    flex: none;
  }
  .more {
    margin-left: var(--space-2);
  }
</style>
