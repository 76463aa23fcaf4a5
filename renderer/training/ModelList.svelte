<script lang="ts">
  import type { TrainingOverview } from '../../main/planner/training/views'
  import Badge from '../shared/Badge.svelte'
  import Card from '../shared/Card.svelte'
  import { formatCount, formatMoment } from '../shared/format'

  let { overview, shown, show }: { overview: TrainingOverview; shown: number; show: (id: number) => void } =
    $props()
</script>

<Card title="Models">
  <ul>
    {#each overview.models as { id, trainedAt, days } (id)}
      <li>
        <button type="button" aria-current={id === shown} onclick={() => show(id)}>
          <strong>Model {id}</strong>
          {#if id === overview.active?.id}<Badge tone="good" icon="check">Active</Badge>{/if}
          <span class="about muted">{formatMoment(trainedAt)} · {formatCount(days, 'day')}</span>
        </button>
      </li>
    {/each}
  </ul>
</Card>

<style>
  ul {
    max-height: 20rem;
    margin: -2px calc(-1 * var(--space-2)) calc(-1 * var(--space-2));
    padding: 3px;
    overflow: auto;
    list-style: none;
  }
  button {
    display: grid;
    grid-template-columns: 1fr auto;
    width: 100%;
    padding: 0.375rem var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
  }
  button[aria-current='true'] {
    background: var(--sunken);
    box-shadow: inset 2px 0 var(--accent);
  }
  .about {
    grid-column: 1 / -1;
    font-size: var(--text-xs);
  }
</style>
