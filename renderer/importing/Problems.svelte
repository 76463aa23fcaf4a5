<script lang="ts">
  import type { Preview } from '../../main/planner/importing/preview'
  import Button from '../shared/Button.svelte'
  import { call, save } from '../shared/client'
  import { formatCount } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import type { ImportDraft } from './draft.svelte'

  let { draft, preview }: { draft: ImportDraft; preview: Preview } = $props()

  const shell = useShell()
  const { faults, rows } = $derived(preview)

  async function saveAll(): Promise<void> {
    const offer = await draft.run('Listing the problems', (options) =>
      call('importing.problems', draft.input, options),
    )
    if (offer) await shell.attempt(() => save(offer))
  }
</script>

<div class="row">
  <p class="small">
    {formatCount(rows.bad, 'row has a problem', 'rows have problems')}{faults.length < rows.bad
      ? `; the first ${faults.length} are listed`
      : ''}. Mend the file and choose it again, or import the good rows alone.
  </p>
  <Button small icon="save" disabled={draft.work !== undefined} onclick={saveAll}>Save the list</Button>
</div>
<Table label="Problems">
  <thead><tr><th class="number">Row</th><th>Column</th><th>Problem and remedy</th></tr></thead>
  <tbody>
    {#each faults as { place, cause, remedy }, index (index)}
      <tr>
        <td class="number">{place.row}</td>
        <td>{place.column}</td>
        <td class="text">{cause} <span class="muted">{remedy}</span></td>
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  .row {
    flex: none;
    flex-wrap: nowrap;
    justify-content: space-between;
  }
  td {
    vertical-align: top;
  }
  .text {
    width: 75%;
    overflow-wrap: anywhere;
  }
</style>
