<!-- @component Adds or edits a holiday, or days with hours of their own. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { OtherDays, ShiftsView } from '../../main/planner/data/shop/shift-views'
  import Button from '../shared/Button.svelte'
  import Choice from '../shared/Choice.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { useShell } from '../shared/shell'
  import HoursFields from './HoursFields.svelte'
  import { datesText, hoursText } from './shift-wording'
  import { announceEdit } from './shop-edit'

  let { view, days, onclose }: { view: ShiftsView; days?: OtherDays; onclose: () => void } = $props()

  const MORNING = { from: 360, to: 720 }

  const shell = useShell()
  const before = untrack(() => days)
  let first = $state(before?.first ?? '')
  let last = $state(before && before.last !== before.first ? before.last : '')
  let machine = $state(before?.machine ?? '')
  let isClosed = $state(!before?.hours.length)
  let hours = $state(structuredClone(before?.hours.length ? before.hours : [MORNING]))

  function send(): Promise<void> {
    const span = { first, last: last || first }
    const open = isClosed ? [] : $state.snapshot(hours)
    return announceEdit(
      shell,
      call('data.setDates', {
        ...span,
        machines: machine ? [machine] : [],
        hours: open,
        replacing: before && {
          first: before.first,
          last: before.last,
          machines: before.machine ? [before.machine] : [],
        },
      }),
      `${machine || 'All machines'}, ${datesText(span)}: ${hoursText(open).toLowerCase()}.`,
    )
  }
</script>

<FormDialog title="A holiday, or other hours" confirm="Save" {send} {onclose}>
  <div class="dates">
    <Field label="First day"><input type="date" required max="9999-12-31" bind:value={first} /></Field>
    <Field label="Last day" hint="Leave it empty for one day.">
      <input type="date" min={first} max="9999-12-31" bind:value={last} />
    </Field>
  </div>
  <Field label="For" hint="On every other day, the weekly shifts stay as they are.">
    <select bind:value={machine}>
      <option value="">All machines</option>
      {#each view.machines as { name } (name)}<option value={name}>{name}</option>{/each}
    </select>
  </Field>
  <fieldset>
    <legend>On these days</legend>
    <Choice
      name="closed"
      value={true}
      bind:group={isClosed}
      label="Closed"
      hint="A night shift that began the day before still runs to its end."
    />
    <Choice
      name="closed"
      value={false}
      bind:group={isClosed}
      label="Other hours"
      hint="They replace the day’s shifts: for overtime, or a short day."
    />
  </fieldset>
  {#if !isClosed}
    {#each hours as span, at (at)}
      <HoursFields
        name="shift {at + 1}"
        hours={span}
        onchange={(next) => (hours[at] = next)}
        onremove={hours.length > 1 ? () => hours.splice(at, 1) : undefined}
      />
    {/each}
    <div>
      <Button small icon="plus" onclick={() => hours.push({ from: 780, to: 1080 })}>Add a shift</Button>
    </div>
  {/if}
</FormDialog>

<style>
  .dates {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-3);
  }
</style>
