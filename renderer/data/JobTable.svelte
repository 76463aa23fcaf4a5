<!-- @component Jobs as they are understood. -->
<script lang="ts">
  import type { JobLine } from '../../main/planner/data/job-lines'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { jobColumns } from './job-columns'

  let { label, lines }: { label: string; lines: JobLine[] } = $props()

  const { words } = useShell()
  const columns = $derived(jobColumns(lines, words))
</script>

<Table {label}>
  <thead>
    <tr>
      {#each columns as column (column)}<th class={column.look}>{column.header}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each lines as line (line)}
      <tr>
        {#each columns as column (column)}
          {@const text = column.text(line)}
          <td class={column.look} title={column.look === 'name' ? text : undefined}>{text}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  th,
  td {
    padding-inline: var(--space-2);
    white-space: pre;
  }
  .name {
    max-width: 10rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
