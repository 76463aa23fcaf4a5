<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { call, type CallOutput } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatCount, formatMoment, formatNumber } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { describeTally, layoutName, unitOf } from './import-wording'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'
  import Toolbar from './Toolbar.svelte'

  const shell = useShell()
  const imports = query(() => call('importing.list'))
  const listing = new Listing(
    () => imports.value,
    ({ file, sheet }) => `${file}|${sheet ?? ''}`,
  )
  let undoing = $state.raw<CallOutput<'importing.list'>[number]>()
</script>

<Loaded query={imports}>
  {#snippet children(all)}
    {#if all.length === 0}
      <EmptyState
        icon="import"
        title="Nothing imported yet"
        text="Every file that you import is listed here, and can be taken out again."
      />
    {:else}
      <Toolbar label="Find a file" bind:search={listing.search} note={formatCount(all.length, 'import')}>
        <Pager bind:page={listing.page} total={listing.found.length} />
      </Toolbar>
      <Table label="Imports">
        <thead>
          <tr>
            <th>File</th><th>When</th><th>Read as</th><th class="number">Days</th><th>What it brought</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          {#each listing.shown as made (made.id)}
            <tr>
              <th scope="row">
                {made.file}
                {#if made.sheet}<span class="muted">· {made.sheet}</span>{/if}
              </th>
              <td>{formatMoment(made.at)}</td>
              <td>{layoutName(made.layout, shell.words)}</td>
              <td class="number">{made.days ? formatNumber(made.days, 0) : '–'}</td>
              <td>{describeTally(made, made.layout, shell.words)}</td>
              <td class="number actions">
                <Button
                  small
                  variant="quiet"
                  icon="undo"
                  aria-label="Undo {made.file}"
                  onclick={() => (undoing = made)}
                >
                  Undo
                </Button>
              </td>
            </tr>
          {/each}
          <NoMatch {listing} columns={6} />
        </tbody>
      </Table>
    {/if}
  {/snippet}
</Loaded>

{#if undoing}
  {@const { id, file, layout } = undoing}
  <FormDialog
    title="Undo the import of {file}?"
    confirm="Undo the import"
    danger
    send={(signal) => call('importing.undo', { id }, { signal })}
    onclose={() => (undoing = undefined)}
  >
    <p>
      The {unitOf(layout, shell.words)[1]} that only this file brought are taken out, and what it changed is put
      back. Your own edits and your trained models stay.
    </p>
  </FormDialog>
{/if}

<style>
  th {
    overflow-wrap: anywhere;
  }
  .actions {
    padding-block: 2px;
  }
</style>
