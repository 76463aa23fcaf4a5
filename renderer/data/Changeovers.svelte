<script lang="ts">
  import { nameKey } from '../../core/problem/names'
  import type { ChangeoverRow } from '../../core/problem/shop'
  import Badge from '../shared/Badge.svelte'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatCount, formatMinutes } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { changeoverText } from './changeover-wording'
  import ChangeoverDialog from './ChangeoverDialog.svelte'
  import Families from './Families.svelte'
  import { compareNames, formatExactAmount, formatNames } from './figures'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'
  import Panes from './Panes.svelte'
  import { announceEdit } from './shop-edit'
  import Toolbar from './Toolbar.svelte'

  const shell = useShell()
  const changeovers = query(() => call('data.changeovers'))
  const namesOf = ({ machine = '', from = '', to = '' }: ChangeoverRow): string =>
    [machine, from, to].join('\t')
  const listing = new Listing(
    () => changeovers.value?.rows.toSorted((a, b) => compareNames(namesOf(a), namesOf(b))),
    namesOf,
  )
  const typeFamilies = $derived(
    new Map(changeovers.value?.types.map(({ type, family }) => [nameKey(type), family])),
  )
  const known = $derived(new Set(changeovers.value?.families.map(nameKey)))
  let editing = $state.raw<{ row?: ChangeoverRow }>()

  /** Why a row that names this would count for no order, unless the order gives that family itself. */
  function doubtAbout(name: string): string | undefined {
    if (known.has(nameKey(name)) || typeFamilies.size === 0) return undefined
    const family = typeFamilies.get(nameKey(name))
    return family ? `Belongs to ${family}` : 'No type has it'
  }

  function change(saving: Promise<{ edit: number }>, done: string): void {
    void shell.attempt(() => announceEdit(shell, saving, done))
  }
</script>

{#snippet addButton()}<Button icon="plus" onclick={() => (editing = {})}>Add a changeover</Button>{/snippet}

{#snippet familyCell(name?: string)}
  {@const doubt = name && doubtAbout(name)}
  <td class:muted={!name}>
    {name ?? 'Any'}
    {#if doubt}<Badge tone="warn">{doubt}</Badge>{/if}
  </td>
{/snippet}

<Loaded query={changeovers}>
  {#snippet children(view)}
    {#if view.suggested.length}
      <Notice title="Your work log suggests {formatCount(view.suggested.length, 'changeover')}">
        <p class="small">
          {formatNames(
            view.suggested.map((row) => `${formatMinutes(row.minutes)} ${changeoverText(row)}`),
            2,
          )}. Plans leave them out until you add them.
        </p>
        {#snippet actions()}
          <Button
            variant="primary"
            onclick={() => change(call('data.takeSuggestedChangeovers'), 'The changeovers are added.')}
          >
            Add them
          </Button>
        {/snippet}
      </Notice>
    {/if}
    <Panes>
      <div class="stack">
        {#if view.rows.length === 0}
          <EmptyState
            icon="clock"
            title="No changeovers"
            text="If a machine takes time to go from one family of types to another, say how long. Plans then keep like jobs together where that pays. One row can stand for all."
          >
            {@render addButton()}
          </EmptyState>
        {:else}
          <Toolbar label="Find a changeover" bind:search={listing.search}>
            <Pager bind:page={listing.page} total={listing.found.length} />
            {@render addButton()}
          </Toolbar>
          <Table label="Changeovers">
            <thead>
              <tr>
                <th>Machine</th><th>From</th><th>To</th><th class="number">Takes</th>
                <th class="actions"><span class="visually-hidden">Actions</span></th>
              </tr>
            </thead>
            <tbody>
              {#each listing.shown as row, at (at)}
                {@const name = `the changeover ${changeoverText(row)}`}
                <tr>
                  <th scope="row" class:muted={!row.machine}>{row.machine ?? 'Any'}</th>
                  {@render familyCell(row.from)}
                  {@render familyCell(row.to)}
                  <td class="number">{formatExactAmount(row.minutes, shell.words)}</td>
                  <td class="number actions">
                    <Button
                      small
                      variant="quiet"
                      icon="edit"
                      label="Edit {name}"
                      onclick={() => (editing = { row })}
                    />
                    <Button
                      small
                      variant="quiet"
                      icon="trash"
                      label="Remove {name}"
                      onclick={() => change(call('data.removeChangeover', row), `Removed ${name}.`)}
                    />
                  </td>
                </tr>
              {/each}
              <NoMatch {listing} columns={5} />
            </tbody>
          </Table>
          <p class="muted small">
            Where several rows fit, a machine’s own come first; then one with both families, with “to” alone,
            with “from” alone.
          </p>
        {/if}
      </div>
      <Families {view} />
    </Panes>
    {#if editing}<ChangeoverDialog
        row={editing.row}
        families={view.families}
        onclose={() => (editing = undefined)}
      />{/if}
  {/snippet}
</Loaded>

<style>
  .actions {
    width: 6rem;
    padding-block: 2px;
  }
</style>
