<!-- @component Which family each type belongs to. -->
<script lang="ts">
  import type { ChangeoversView } from '../../main/planner/data/shop/changeovers'
  import { call } from '../shared/client'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import FamilyInput from './FamilyInput.svelte'
  import { compareNames } from './figures'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'

  let { view }: { view: ChangeoversView } = $props()

  const shell = useShell()
  const listing = new Listing(
    () => view.types.toSorted((a, b) => compareNames(a.type, b.type)),
    ({ type, family }) => `${type}|${family ?? ''}`,
  )
  /** Stands in for the stored family until it is saved, so that a refresh does not undo what is being typed. */
  let typing = $state.raw<{ type: string; family: string }>()

  async function save(): Promise<void> {
    const sent = typing
    if (sent)
      await shell.attempt(() =>
        call('data.setFamily', { type: sent.type, family: sent.family.trim() || null }),
      )
    if (typing === sent) typing = undefined
  }
</script>

<section class="stack" aria-label="Families">
  <div class="row head">
    <h2>Families</h2>
    <input type="search" aria-label="Find a type" placeholder="Find a type" bind:value={listing.search} />
  </div>
  {#if view.types.length}
    <Table label="The family of each type">
      <thead><tr><th>Type</th><th>Family</th></tr></thead>
      <tbody>
        {#each listing.shown as { type, family } (type)}
          <tr>
            <th scope="row">{type}</th>
            <td>
              <FamilyInput
                families={view.families}
                aria-label="Family of {type}"
                placeholder="Its own"
                bind:value={
                  () => (typing?.type === type ? typing.family : (family ?? '')),
                  (text) => (typing = { type, family: text })
                }
                onchange={save}
              />
            </td>
          </tr>
        {/each}
        <NoMatch {listing} columns={2} />
      </tbody>
    </Table>
    <Pager bind:page={listing.page} total={listing.found.length} />
  {/if}
  <p class="muted small">
    Types of one family follow each other with no changeover. A change counts for new orders that name no
    family of their own.
  </p>
</section>

<style>
  .head {
    flex: none;
    justify-content: space-between;
  }
  .head input {
    width: 10rem;
  }
  th {
    overflow-wrap: anywhere;
  }
  td {
    width: 11rem;
    padding-block: 2px;
  }
  td :global(input) {
    width: 100%;
    min-height: 1.75rem;
  }
</style>
