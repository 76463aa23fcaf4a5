<script lang="ts">
  import type { ErpStatus } from '../../main/planner/erp/service/status'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { formatMoment } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import FolderCard from './FolderCard.svelte'
  import WaitingFile from './WaitingFile.svelte'

  let { watch, canPickFolders }: { watch: ErpStatus['watch']; canPickFolders: boolean } = $props()

  const shell = useShell()
</script>

<FolderCard
  part="watch"
  title="Watched folder"
  hint="Orders in an export are added or updated by id, and finished work closes its jobs. Your files are never changed."
  status={watch}
  {canPickFolders}
>
  <label class="row">
    <input
      type="checkbox"
      bind:checked={
        () => watch.assign, (assign) => void shell.attempt(() => call('erp.setAssign', { assign }))
      }
    />
    Assign the queue after each file of orders
  </label>
  {#each watch.waiting as file (file.name)}<WaitingFile {file} />{/each}
  {#if watch.files.length > 0}
    <Table label="Files that were read" maxHeight="26rem">
      <thead>
        <tr>
          <th>File</th><th>Read</th><th>What it brought</th><th>
            <span class="visually-hidden">Action</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {#each watch.files as { name, at, summary, notes, present } (name)}
          <tr>
            <td class="text">{name}</td>
            <td class="moment">{formatMoment(at)}</td>
            <td class="text">
              {summary}
              {#each notes as note, index (index)}<p class="muted small">{note}</p>{/each}
            </td>
            <td class="number">
              {#if present}
                <Button
                  small
                  variant="quiet"
                  aria-label="Read again: {name}"
                  onclick={() => shell.attempt(() => call('erp.rule', { name, ruling: 'asItIs' }))}
                >
                  Read again
                </Button>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </Table>
  {:else if watch.waiting.length === 0}
    <p class="muted">No file has come yet. Have the ERP export its open orders here, as CSV or Excel.</p>
  {/if}
</FolderCard>

<style>
  .text {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .moment {
    white-space: nowrap;
  }
</style>
