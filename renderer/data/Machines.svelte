<script lang="ts">
  import type { StoredMachine } from '../../main/planner/data/machines'
  import Badge from '../shared/Badge.svelte'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { capitalised, formatCount } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { compareNames, formatExact, formatNames } from './figures'
  import LinkDialog from './LinkDialog.svelte'
  import { Listing } from './listing.svelte'
  import MachineDialog from './MachineDialog.svelte'
  import MergeDialog from './MergeDialog.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'
  import Toolbar from './Toolbar.svelte'
  import { backlogWord } from './wording'

  const shell = useShell()
  const words = $derived(shell.words)
  const network = $derived(words.kind === 'network')

  const machines = query(async () =>
    (await call('data.machines')).sort((a, b) => compareNames(a.name, b.name)),
  )
  const listing = new Listing(
    () => machines.value,
    ({ name, formerNames }) => [name, ...formerNames].join('|'),
  )
  let adding = $state(false)
  let merging = $state(false)
  let editing = $state.raw<StoredMachine>()

  function countsOf(all: StoredMachine[]): string {
    const retired = all.filter((machine) => machine.retired).length
    const inUse = formatCount(all.length - retired, words.machine, words.machines)
    return retired ? `${inUse} in use, ${retired} retired` : inUse
  }

  function setRetired({ id, name }: StoredMachine, retired: boolean): void {
    void shell.attempt(async () => {
      await call('data.editMachine', { id, retired })
      shell.toast(
        retired
          ? `${name} is retired. It gets no more ${words.jobs}, and training leaves it out.`
          : `${name} is back in use.`,
      )
    })
  }
</script>

{#snippet addButton()}
  <Button icon="plus" onclick={() => (adding = true)}>Add a {words.machine}</Button>
{/snippet}

<Loaded query={machines}>
  {#snippet children(all)}
    {#if all.length === 0}
      <EmptyState
        icon={words.kind}
        title="No {words.machines} yet"
        text={network
          ? 'Import a file of links, or add them one by one.'
          : `They come by themselves with the past days that you import. You can also add them one by one.`}
      >
        <Button variant="primary" icon="import" onclick={() => shell.go('import')}>
          Import {network ? 'links' : 'past days'}
        </Button>
        {@render addButton()}
      </EmptyState>
    {:else}
      <Toolbar label="Find a {words.machine}" bind:search={listing.search} note={countsOf(all)}>
        <Pager bind:page={listing.page} total={listing.found.length} />
        {#if words.kind === 'shop' && all.length > 1}<Button onclick={() => (merging = true)}>
            Merge two…
          </Button>{/if}
        {@render addButton()}
      </Toolbar>
      <Table label={capitalised(words.machines)}>
        <thead>
          <tr>
            <th>{capitalised(words.machine)}</th>
            {#if shell.clock}<th class="figure">Set up for</th>{:else}<th class="number figure">
                {capitalised(words.capacity)}
              </th>{/if}
            <th class="number figure">{capitalised(backlogWord(words))}</th>
            {#if network}<th class="number figure">Length</th>{/if}
            <th class="actions"><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          {#each listing.shown as machine (machine.id)}
            {@const { name, formerNames, retired, backlog, ends } = machine}
            <tr class:muted={retired}>
              <th scope="row">
                {name}
                {#if retired}<Badge>Retired</Badge>{/if}
                {#if formerNames.length}<span class="former muted">was {formatNames(formerNames)}</span>{/if}
              </th>
              {#if shell.clock}<td>{machine.family ?? '–'}</td>{:else}<td class="number">
                  {formatExact(machine.capacity)}
                </td>{/if}
              <td class="number">{backlog ? words.formatAmount(backlog) : '–'}</td>
              {#if network}<td class="number">
                  {ends?.length === undefined ? '–' : formatExact(ends.length)}
                </td>{/if}
              <td class="number actions">
                <Button
                  small
                  variant="quiet"
                  icon="edit"
                  aria-label="Edit {name}"
                  onclick={() => (editing = machine)}
                >
                  Edit
                </Button>
                <Button
                  small
                  variant="quiet"
                  icon={retired ? 'undo' : 'pause'}
                  aria-label="{retired ? 'Bring back' : 'Retire'} {name}"
                  onclick={() => setRetired(machine, !retired)}
                >
                  {retired ? 'Bring back' : 'Retire'}
                </Button>
              </td>
            </tr>
          {/each}
          <NoMatch {listing} columns={network ? 5 : 4} />
        </tbody>
      </Table>
    {/if}
  {/snippet}
</Loaded>

{#if adding && network}
  <LinkDialog links={machines.value ?? []} onclose={() => (adding = false)} />
{:else if adding || editing}
  <MachineDialog machine={editing} onclose={() => ([adding, editing] = [false, undefined])} />
{/if}
{#if merging}<MergeDialog machines={machines.value ?? []} onclose={() => (merging = false)} />{/if}

<style>
  th {
    overflow-wrap: anywhere;
  }
  .figure {
    width: 9rem;
  }
  .actions {
    width: 16rem;
    padding-block: 2px;
  }
  .actions :global(button:last-child) {
    justify-content: flex-start;
    width: 6.5rem;
  }
  .former {
    margin-left: var(--space-2);
    font-weight: 400;
  }
</style>
