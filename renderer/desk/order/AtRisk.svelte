<!-- @component The orders that are stuck or may well be late, the least likely first. Each leads to the job that holds it up. -->
<script lang="ts">
  import { formatNumber } from '../../shared/format'
  import Icon from '../../shared/Icon.svelte'
  import { jobName } from '../../shared/job-name'
  import Punctuality from '../Punctuality.svelte'
  import type { ClockView } from '../types'
  import { aimText, dueText } from '../wording'

  let { view, onpick }: { view: ClockView; onpick: (job: number) => void } = $props()

  const { count, first } = $derived(view.atRisk)
  let section: HTMLElement

  export function focus(): void {
    section.querySelector('button')?.focus()
  }

  function step(event: KeyboardEvent, index: number): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    section.querySelectorAll('button')[index + (event.key === 'ArrowDown' ? 1 : -1)]?.focus()
  }
</script>

<section aria-label="Orders at risk" bind:this={section}>
  <h2>
    Orders at risk {#if count}<span class="muted">{formatNumber(count, 0)}</span>{/if}
    {#if view.objective !== view.aim}<span class="muted small">· The aim: {aimText(view)}</span>{/if}
  </h2>
  {#if count === 0}
    <p class="calm muted small">
      <Icon name="good" />
      {view.has.due ? 'Every open order is likely to be in time.' : 'None. Every order can be finished.'}
      Click a job to report on it, or drag it to another place.
    </p>
  {:else}
    <ol class="small">
      {#each first as order, index (order.job)}
        <li>
          <button
            type="button"
            title={order.cause}
            onclick={() => onpick(order.where.job)}
            onkeydown={(event) => step(event, index)}
          >
            <span class="name truncate">{jobName(order)}</span>
            <span><Punctuality outcome={order} due={order.due} /></span>
            <span class="muted truncate">
              {order.due === undefined ? '' : dueText(order.due, order.forecast, view.now)}
            </span>
            <span class="truncate">{order.cause}</span>
          </button>
        </li>
      {/each}
      {#if count > first.length}<li class="more muted">
          and {formatNumber(count - first.length, 0)} more
        </li>{/if}
    </ol>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 2px;
    height: 100%;
  }

  h2 {
    font-size: var(--text-md);
  }

  h2 span {
    font-weight: 400;
  }

  .calm {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
  }

  ol {
    display: grid;
    grid-template-columns: fit-content(28%) auto auto minmax(0, 1fr);
    align-content: start;
    column-gap: var(--space-3);
    margin: 0;
    padding: 0;
    overflow-y: auto;
  }

  li,
  button {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  .more {
    display: block;
  }

  button {
    padding: 2px 0;
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--sunken);
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  .name {
    font-weight: 500;
  }
</style>
