<script lang="ts">
  import type { Product } from '../../main/planner/data/run-time-views'
  import Button from '../shared/Button.svelte'
  import { formatNumber } from '../shared/format'
  import Icon from '../shared/Icon.svelte'
  import Table from '../shared/Table.svelte'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import Pager from './Pager.svelte'
  import Toolbar from './Toolbar.svelte'

  interface Props {
    products: Product[]
    selected: string
    onselect: (type: string) => void
    onadd: () => void
  }

  let { products, selected, onselect, onadd }: Props = $props()

  const hasRoutes = $derived(products.some(({ steps }) => steps.length > 1))
  const listing = new Listing(
    () => products,
    ({ type }) => type,
  )
</script>

<div class="stack">
  <Toolbar label="Find a type" bind:search={listing.search}>
    <Button icon="plus" onclick={() => onadd()}>Add a type</Button>
  </Toolbar>
  <Table label="Types">
    <thead>
      <tr>
        <th>Type</th>{#if hasRoutes}<th class="number">Steps</th>{/if}<th class="number">Machines</th><th
          class="number"
        >
          Rows
        </th>
      </tr>
    </thead>
    <tbody>
      {#each listing.shown as { type, steps, rows, edited } (type)}
        {@const machines = steps.every((step) => step.machines.length)
          ? new Set(steps.flatMap((step) => step.machines)).size
          : 0}
        <tr class:selected={type === selected}>
          <th scope="row">
            <button type="button" aria-current={type === selected} onclick={() => onselect(type)}>
              {type}
            </button>
            {#if edited}<span class="muted" role="img" aria-label="edited">
                <Icon name="edit" size={12} />
              </span>{/if}
          </th>
          {#if hasRoutes}<td class="number">{steps.length}</td>{/if}
          <td class="number" class:nowhere={machines === 0}>{machines || 'None'}</td>
          <td class="number">{rows ? formatNumber(rows, 0) : '–'}</td>
        </tr>
      {/each}
      <NoMatch {listing} columns={hasRoutes ? 4 : 3} />
    </tbody>
  </Table>
  <Pager bind:page={listing.page} total={listing.found.length} />
</div>

<style>
  .number {
    padding-left: 0;
  }
  tbody tr {
    position: relative;
  }
  .selected {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  /* The whole row takes the click. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .nowhere {
    color: var(--bad);
  }
</style>
