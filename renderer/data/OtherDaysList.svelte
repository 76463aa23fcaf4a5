<!-- @component Holidays, and days with hours of their own. -->
<script lang="ts">
  import type { OtherDays, ShiftsView } from '../../main/planner/data/shop/shift-views'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { Listing } from './listing.svelte'
  import OtherDaysDialog from './OtherDaysDialog.svelte'
  import Pager from './Pager.svelte'
  import { datesText, hoursText } from './shift-wording'
  import { announceEdit } from './shop-edit'

  let { view }: { view: ShiftsView } = $props()

  const shell = useShell()
  let withPast = $state(false)
  const coming = $derived(view.otherDays.filter(({ last }) => last >= view.today))
  const listing = new Listing(() => (withPast ? view.otherDays : coming), datesText)
  let editing = $state.raw<{ days?: OtherDays }>()

  const nameOf = (days: OtherDays): string => `${datesText(days)} for ${days.machine ?? 'all machines'}`

  function remove(days: OtherDays): void {
    const input = {
      first: days.first,
      last: days.last,
      machines: days.machine ? [days.machine] : [],
      hours: null,
    }
    void shell.attempt(() => announceEdit(shell, call('data.setDates', input), `${nameOf(days)} is removed.`))
  }
</script>

<section class="stack" aria-label="Holidays and other hours">
  <div class="row head">
    <h2>Holidays and other hours</h2>
    <Button icon="plus" onclick={() => (editing = {})}>Add days</Button>
  </div>
  {#if listing.found.length}
    <Table label="Days that differ from the week">
      <tbody>
        {#each listing.shown as days (`${days.first} ${days.machine}`)}
          <tr class:muted={days.last < view.today}>
            <th scope="row">
              {datesText(days)}
              <span class="muted">
                {days.machine ?? 'All machines'}: {hoursText(days.hours).toLowerCase()}
              </span>
            </th>
            <td class="number">
              <Button
                small
                variant="quiet"
                icon="edit"
                label="Edit {nameOf(days)}"
                onclick={() => (editing = { days })}
              />
              <Button
                small
                variant="quiet"
                icon="trash"
                label="Remove {nameOf(days)}"
                onclick={() => remove(days)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </Table>
    <Pager bind:page={listing.page} total={listing.found.length} />
  {:else}
    <p class="muted small">
      None to come. Add the days on which the shop or one machine is closed, or works overtime.
    </p>
  {/if}
  {#if coming.length < view.otherDays.length}
    <label class="row small"><input type="checkbox" bind:checked={withPast} />Show past days too</label>
  {/if}
</section>

{#if editing}<OtherDaysDialog {view} days={editing.days} onclose={() => (editing = undefined)} />{/if}

<style>
  .head {
    flex: none;
    justify-content: space-between;
  }
  th span {
    display: block;
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  td {
    padding-left: 0;
  }
</style>
