<script lang="ts">
  import { untrack } from 'svelte'
  import type { RowFilter } from '../../core/tables/choices'
  import type { ColumnSummary } from '../../core/tables/reading'
  import Button from '../shared/Button.svelte'
  import Dialog from '../shared/Dialog.svelte'
  import Field from '../shared/Field.svelte'
  import { formatNumber } from '../shared/format'
  import Table from '../shared/Table.svelte'

  interface Props {
    columns: ColumnSummary[]
    where: RowFilter[]
    onapply: (where: RowFilter[]) => void
    onclose: () => void
  }

  let { columns, where, onapply, onclose }: Props = $props()

  // A column that marks stops or scrap has few values, but more than one.
  const kinds = ({ values }: ColumnSummary): number => (values.length > 1 ? values.length : Infinity)
  let header = $state(
    untrack(() => columns.reduce((best, column) => (kinds(column) < kinds(best) ? column : best)).header),
  )
  let exclude = $state(true)
  let ticked = $state<string[]>([])
  let typed = $state('')
  const values = $derived(columns.find((column) => column.header === header)?.values ?? [])
  const picked = $derived(new Set([...ticked, ...(typed.trim() ? [typed.trim()] : [])]))

  function apply(): void {
    const others = where.filter((filter) => filter.header !== header || !picked.has(filter.value))
    onapply([...others, ...Array.from(picked, (value) => ({ header, value, exclude }))])
    onclose()
  }
</script>

<Dialog title="Filter rows" {onclose} onsubmit={apply}>
  <div class="pair">
    <Field label="Column">
      <select bind:value={header} onchange={() => (ticked = [])}>
        {#each columns as column (column.header)}<option value={column.header}>{column.header}</option>{/each}
      </select>
    </Field>
    <Field label="Rows with these values">
      <select bind:value={exclude}>
        <option value={true}>Leave them out</option>
        <option value={false}>Keep only them</option>
      </select>
    </Field>
  </div>
  <Table label="Values" maxHeight="15rem">
    <thead><tr><th>Value</th><th class="number">Rows</th></tr></thead>
    <tbody>
      {#each values as { value, count } (value)}
        <tr>
          <td>
            <label class="row">
              <input type="checkbox" {value} bind:group={ticked} />
              {value || '(empty)'}
            </label>
          </td>
          <td class="number">{formatNumber(count, 0)}</td>
        </tr>
      {/each}
    </tbody>
  </Table>
  <Field label="Or a value that is not listed"><input bind:value={typed} /></Field>
  {#snippet actions()}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={picked.size === 0}>Apply</Button>
  {/snippet}
</Dialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
  label {
    flex-wrap: nowrap;
    overflow-wrap: anywhere;
  }
</style>
