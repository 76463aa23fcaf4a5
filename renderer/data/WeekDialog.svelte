<!-- @component Edits a machine's weekly shifts, or without a machine, the usual week. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { WEEKDAYS } from '../../core/words/shift-words'
  import type { ShiftsView, WeeklyShift } from '../../main/planner/data/shop/shift-views'
  import Button from '../shared/Button.svelte'
  import Choice from '../shared/Choice.svelte'
  import { call } from '../shared/client'
  import { formatNumber } from '../shared/format'
  import FormDialog from '../shared/FormDialog.svelte'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import { formatNames } from './figures'
  import HoursFields from './HoursFields.svelte'
  import { weekText } from './shift-wording'
  import { announceEdit } from './shop-edit'
  import { hoursAWeek } from './week-spans'
  import WeekBar from './WeekBar.svelte'
  import WeekdayScale from './WeekdayScale.svelte'

  let { view, machine, onclose }: { view: ShiftsView; machine?: string; onclose: () => void } = $props()

  const FIRST_SHIFT: WeeklyShift = { days: [0, 1, 2, 3, 4], hours: { from: 360, to: 840 } }
  const SHIFT_MINUTES = 480

  const shell = useShell()
  const own = untrack(() => view.machines.find(({ name }) => name === machine)?.own)
  const others = $derived(view.machines.flatMap(({ name }) => (name === machine ? [] : name)))
  let hasShifts = $state(true)
  let shifts = $state(structuredClone(own ?? untrack(() => view.usual) ?? [FIRST_SHIFT]))
  let alsoFor = $state<string[]>([])
  const week = $derived(hasShifts ? shifts : machine ? view.usual : null)

  function addShift(): void {
    const last = shifts.at(-1)
    const from = (last?.hours.to ?? FIRST_SHIFT.hours.from) % 1440
    shifts.push({ days: [...(last ?? FIRST_SHIFT).days], hours: { from, to: (from + SHIFT_MINUTES) % 1440 } })
  }

  function send(): Promise<void> {
    const dayless = shifts.findIndex(({ days }) => days.length === 0)
    if (hasShifts && dayless >= 0)
      throw new Error(`Shift ${dayless + 1} has no day. Tick its days, or remove it.`)
    const machines = machine ? [machine, ...alsoFor] : []
    return announceEdit(
      shell,
      call('data.setWeek', { machines, shifts: hasShifts ? $state.snapshot(shifts) : null }),
      machine ? `The shifts of ${formatNames(machines)} are saved.` : 'The usual week is saved.',
    )
  }
</script>

<FormDialog wide title={machine ? `Shifts of ${machine}` : 'The usual week'} confirm="Save" {send} {onclose}>
  <fieldset class="choices">
    <legend class="visually-hidden">When it works</legend>
    <Choice
      name="week"
      value={true}
      bind:group={hasShifts}
      label={machine ? 'Shifts of its own' : 'In shifts'}
      hint="For a break, end one shift and start another."
    />
    <Choice
      name="week"
      value={false}
      bind:group={hasShifts}
      label={machine ? 'The usual week' : 'At all hours'}
      hint={machine ? weekText(view.usual) : 'Work runs on day and night.'}
    />
  </fieldset>
  {#if hasShifts}
    {#each shifts as shift, at (shift)}
      <div class="row shift" role="group" aria-label="Shift {at + 1}">
        <div class="row small">
          {#each WEEKDAYS as name, day (day)}
            <label><input type="checkbox" value={day} bind:group={shift.days} />{name}</label>
          {/each}
        </div>
        <HoursFields
          name="shift {at + 1}"
          hours={shift.hours}
          onchange={(hours) => (shift.hours = hours)}
          onremove={() => shifts.splice(at, 1)}
        />
      </div>
    {:else}
      <Notice tone="warn">
        With no shift, work is planned only on the days that you give hours of their own.
      </Notice>
    {/each}
    <div><Button small icon="plus" onclick={addShift}>Add a shift</Button></div>
  {/if}
  <div>
    <WeekdayScale />
    <WeekBar shifts={week} />
  </div>
  <p class="muted small">
    {formatNumber(hoursAWeek(week))} hours a week. The plan follows from now on; work that has run keeps its times.
  </p>
  {#if machine && others.length}
    <details>
      <summary class="small">Give other machines the same</summary>
      <div class="row small">
        {#each others as name (name)}<label>
            <input type="checkbox" value={name} bind:group={alsoFor} />{name}
          </label>{/each}
      </div>
    </details>
  {/if}
</FormDialog>

<style>
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
  .shift {
    justify-content: space-between;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: 1.5rem;
  }
</style>
