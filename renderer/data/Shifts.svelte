<script lang="ts">
  import type { WeeklyShift } from '../../main/planner/data/shop/shift-views'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { formatNumber } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { compareNames } from './figures'
  import { Listing } from './listing.svelte'
  import NoMatch from './NoMatch.svelte'
  import OtherDaysList from './OtherDaysList.svelte'
  import Pager from './Pager.svelte'
  import Panes from './Panes.svelte'
  import { weekText } from './shift-wording'
  import { announceEdit } from './shop-edit'
  import Toolbar from './Toolbar.svelte'
  import { hoursAWeek } from './week-spans'
  import WeekBar from './WeekBar.svelte'
  import WeekdayScale from './WeekdayScale.svelte'
  import WeekDialog from './WeekDialog.svelte'

  const shell = useShell()
  const shifts = query(async () => {
    const view = await call('data.shifts')
    return { ...view, machines: view.machines.toSorted((a, b) => compareNames(a.name, b.name)) }
  })
  const listing = new Listing(
    () => shifts.value?.machines,
    ({ name }) => name,
  )
  let editing = $state.raw<{ machine?: string }>()

  function takeUp(suggested: WeeklyShift[]): void {
    void shell.attempt(() =>
      announceEdit(shell, call('data.setWeek', { shifts: suggested }), 'The usual week is saved.'),
    )
  }
</script>

{#snippet weekRow(machine: string | undefined, week: WeeklyShift[] | null, follows: boolean)}
  <tr class:usual={!machine}>
    <th scope="row">
      {machine ?? 'Usual week'}
      <span class="muted">{follows ? '' : weekText(week).replaceAll('; ', ';\n')}</span>
    </th>
    <td>
      <WeekBar shifts={week} faint={follows} />
      <span class="visually-hidden">{follows ? 'The usual week' : weekText(week)}</span>
    </td>
    <td class="number">{formatNumber(hoursAWeek(week))}</td>
    <td class="number actions">
      <Button
        small
        variant="quiet"
        icon="edit"
        aria-label="Edit {machine ? `the shifts of ${machine}` : 'the usual week'}"
        onclick={() => (editing = { machine })}
      >
        Edit
      </Button>
    </td>
  </tr>
{/snippet}

<Loaded query={shifts}>
  {#snippet children(view)}
    {#if view.suggested.length}
      <Notice title="Your work log suggests a usual week">
        <p class="small">
          {weekText(view.suggested)}. Until you set one, plans run on through nights and weekends.
        </p>
        {#snippet actions()}<Button variant="primary" onclick={() => takeUp(view.suggested)}>
            Use these shifts
          </Button>{/snippet}
      </Notice>
    {/if}
    <Panes>
      <div class="stack">
        <Toolbar
          label="Find a machine"
          bind:search={listing.search}
          note="A machine follows the usual week, unless it has shifts of its own."
        >
          <Pager bind:page={listing.page} total={listing.found.length} />
        </Toolbar>
        <Table label="Weekly shifts">
          <thead>
            <tr>
              <th class="name">Machine</th>
              <th><span class="visually-hidden">Week</span><WeekdayScale /></th>
              <th class="number hours">Hours</th>
              <th class="actions"><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            {@render weekRow(undefined, view.usual, false)}
            {#each listing.shown as { name, own } (name)}{@render weekRow(
                name,
                own ?? view.usual,
                !own,
              )}{/each}
            {#if view.machines.length}<NoMatch {listing} columns={4} />{/if}
          </tbody>
        </Table>
      </div>
      <OtherDaysList {view} />
    </Panes>
    {#if editing}<WeekDialog {view} machine={editing.machine} onclose={() => (editing = undefined)} />{/if}
  {/snippet}
</Loaded>

<style>
  .name {
    width: 15.5rem;
  }
  .hours {
    width: 4rem;
  }
  .actions {
    width: 5rem;
    padding-block: 2px;
    padding-left: 0;
  }
  tbody th {
    overflow-wrap: anywhere;
  }
  tbody th span {
    display: block;
    font-size: var(--text-xs);
    font-weight: 400;
    white-space: pre-line;
  }
  .usual th {
    font-weight: 600;
  }
</style>
