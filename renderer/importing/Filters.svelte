<script lang="ts">
  import type { RowFilter } from '../../core/tables/choices'
  import type { Preview } from '../../main/planner/importing/preview'
  import Button from '../shared/Button.svelte'
  import { formatCount } from '../shared/format'
  import type { ImportDraft } from './draft.svelte'
  import FilterDialog from './FilterDialog.svelte'

  let { draft, preview }: { draft: ImportDraft; preview: Preview } = $props()

  const where = $derived(preview.choices.where ?? [])
  const { filtered } = $derived(preview.rows)
  let adding = $state(false)

  function sentence({ header, value, exclude }: RowFilter): string {
    return `${exclude ? 'Not' : 'Only'} where ${header} is ${value === '' ? 'empty' : `“${value}”`}`
  }
</script>

<p class="muted small">Keep or leave out rows by a column's value. The file itself is not changed.</p>
{#each where as filter (filter)}
  <div class="filter small">
    <span>{sentence(filter)}</span>
    <Button
      small
      variant="quiet"
      icon="close"
      label="Remove: {sentence(filter)}"
      onclick={() => draft.choose({ where: where.filter((other) => other !== filter) })}
    />
  </div>
{/each}
<div class="row">
  <Button small icon="plus" disabled={preview.columns.length === 0} onclick={() => (adding = true)}>
    Filter rows
  </Button>
  <span class="muted small">
    {where.length ? `${formatCount(filtered, 'row')} left out` : ''}
  </span>
</div>

{#if adding}
  <FilterDialog
    columns={preview.columns}
    {where}
    onapply={(filters) => draft.choose({ where: filters })}
    onclose={() => (adding = false)}
  />
{/if}

<style>
  .filter {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
</style>
