<!-- @component A move without dragging. Of a job that is under way, it moves the rest. -->
<script lang="ts">
  import Field from '../../shared/Field.svelte'
  import { formatMinutes } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { formatWhen } from '../../shared/wall-time'
  import ReasonField from '../../today/ReasonField.svelte'
  import MadeField, { madeOf } from '../MadeField.svelte'
  import { placeAt, type PendingMove } from './move.svelte'
  import MoveCost from './MoveCost.svelte'

  let { move, now, onclose }: { move: PendingMove; now: number; onclose: () => void } = $props()

  const { step, target } = $derived(move)
  const isUnderWay = $derived(step.status !== 'waiting')
  let made = $state<number | null>(null)
  let pin = $state(true)
  let reason = $state('')

  const takeFocus = (select: HTMLElement): void => select.focus()
</script>

<FormDialog
  title={isUnderWay ? `Move the rest of ${step.id}` : `Move ${step.id}`}
  confirm="Move"
  disabled={!move.shown?.possible}
  send={() => move.make({ pin, reason })}
  {onclose}
>
  <!-- A select that starts without a value would pick its first option, and so aim the move there. -->
  {#if target}<Field label="Machine">
      <select
        {@attach takeFocus}
        bind:value={() => target.machine, (machine) => move.aim(machine, placeAt(step.start ?? now))}
      >
        {#each step.options as { machine, minutes } (machine)}
          <option value={machine}>
            {machine} · {formatMinutes(minutes)}{machine === step.machine ? ' (where it is)' : ''}
          </option>
        {/each}
      </select>
    </Field>
    <Field label="Place">
      <select bind:value={() => target.place, (place) => move.aim(target.machine, () => place)}>
        {#each target.line as { job, id, start }, place (job)}
          <option value={place}>Before {id}{start === null ? '' : ` (${formatWhen(start, now)})`}</option>
        {/each}
        <option value={target.line.length}>At the end of the line</option>
      </select>
    </Field>{/if}
  {#if isUnderWay}<MadeField
      {step}
      bind:made={() => made, (amount) => move.leave(madeOf(step, (made = amount)))}
    />{/if}
  <div class="cost">
    <MoveCost {move} {now} />
  </div>
  <label class="row">
    <input type="checkbox" bind:checked={pin} /> Pin it there, so that re-planning leaves it
  </label>
  <ReasonField bind:reason />
</FormDialog>

<style>
  .cost {
    min-height: 4.5rem;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
  }
</style>
