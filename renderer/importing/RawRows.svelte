<script lang="ts">
  import type { Preview } from '../../main/planner/importing/preview'
  import Table from '../shared/Table.svelte'

  let { preview }: { preview: Preview } = $props()

  const MOST_COLUMNS = 60
  const headerRow = $derived(Number(preview.guesses.find(({ setting }) => setting === 'headerRow')?.value))
  const width = $derived(Math.min(MOST_COLUMNS, Math.max(0, ...preview.top.map(({ cells }) => cells.length))))
</script>

<Table label="The first rows of the file">
  <tbody>
    {#each preview.top as { row, cells } (row)}
      <tr class:header={row === headerRow}>
        <th scope="row" class="number muted">{row}</th>
        {#each { length: width }, column}<td class="truncate">{cells[column]}</td>{/each}
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  tr:first-child > * {
    border-top: 0;
  }
  th {
    width: 1%;
    background: var(--sunken);
  }
  td {
    max-width: 16rem;
    padding-inline: var(--space-2);
  }
  .header {
    background: var(--sunken);
    font-weight: 600;
  }
</style>
