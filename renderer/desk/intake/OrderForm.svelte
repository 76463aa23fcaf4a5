<script lang="ts">
  import { tick } from 'svelte'
  import Button from '../../shared/Button.svelte'
  import type { CallOutput } from '../../shared/client'
  import TimeField from '../../shared/TimeField.svelte'
  import AmountFields from '../../today/intake/AmountFields.svelte'
  import TypeFields, { knownType } from '../../today/intake/TypeFields.svelte'
  import PriorityField from '../PriorityField.svelte'
  import type { ClockView, OrderEntry } from '../types'
  import { blankOrder, orderEntry } from './order-fields'

  interface Props {
    view: ClockView
    types: CallOutput<'today.types'>
    /** Told after each edit: the entry, if there is enough of it to answer. */
    onedit: (entry?: OrderEntry) => void
    onenter: (entry: OrderEntry) => void
    /** The entry is for a type that has no run times. */
    onunknown: (type: string, entry: OrderEntry) => void
  }
  let { view, types, onedit, onenter, onunknown }: Props = $props()

  let wantsTimes = $state(false)
  let wantsDue = $state(false)
  let fields = $state(blankOrder())
  let form: HTMLFormElement
  const byType = $derived(!wantsTimes && types.length > 0)
  const known = $derived(knownType(types, fields.type))

  export function focus(): void {
    form.querySelector('input')?.focus()
  }

  export async function clear(): Promise<void> {
    fields = blankOrder()
    // This also empties a field whose text could not be read, and so had no value to clear.
    form.reset()
    await tick()
    focus()
  }

  async function edited(): Promise<void> {
    await tick()
    const isEnough = byType ? known !== undefined : fields.amounts.length > 0
    onedit(isEnough && form.matches(':valid') ? orderEntry(byType, fields) : undefined)
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    const entry = orderEntry(byType, fields)
    if (byType && !known) onunknown(fields.type.trim(), entry)
    else onenter(entry)
  }

  async function switchWay(): Promise<void> {
    wantsTimes = !wantsTimes
    await edited()
    focus()
  }

  async function addDue(): Promise<void> {
    wantsDue = true
    await tick()
    form.querySelector<HTMLElement>('.due input')?.focus()
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (Esc in any field hands the keys back) -->
<form
  class="panel stack"
  aria-label="New order"
  autocomplete="off"
  bind:this={form}
  {onsubmit}
  oninput={edited}
  onkeydown={({ key, target, defaultPrevented }) =>
    key === 'Escape' && !defaultPrevented && (target as HTMLElement).blur()}
>
  <header>
    <h2>New order</h2>
    {#if types.length > 0}
      <Button variant="quiet" small onclick={switchWay}>
        {byType ? 'Enter times instead' : 'Enter a type instead'}
      </Button>
    {/if}
  </header>

  {#if byType}
    <div class="pair">
      <TypeFields {types} bind:type={fields.type} bind:quantity={fields.quantity} onpick={edited} />
    </div>
  {:else}
    <AmountFields lanes={view.machines} bind:amounts={fields.amounts} />
  {/if}

  {#if view.has.due || wantsDue}
    <div class="pair due">
      <TimeField
        label="Due"
        now={view.now}
        look="ahead"
        endOfDay
        hint="14:30, fri, tomorrow 9, +2h"
        bind:value={fields.due}
      />
      <PriorityField hint="3 is a rush" bind:value={fields.priority} />
    </div>
  {/if}

  <footer>
    <input aria-label="Order ID" placeholder="ID (optional)" maxlength="200" bind:value={fields.id} />
    {#if !view.has.due && !wantsDue}
      <Button variant="quiet" icon="clock" label="Add a due time" onclick={addDue} />
    {/if}
    <Button type="submit" key="Enter" title="Asks when it could be ready. Nothing is assigned yet.">
      When?
    </Button>
  </footer>
</form>

<style>
  form {
    --amounts-height: 8.3rem;
    --suggestions: 18rem;
    flex: none;
    gap: 0.375rem;
    padding-top: var(--space-2);
  }

  header,
  footer {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }

  header {
    min-height: 1.625rem;
  }

  header :global(button) {
    margin-right: calc(-1 * var(--space-2));
    color: var(--accent);
    font-size: var(--text-sm);
  }

  h2 {
    font-size: var(--text-md);
  }

  footer input {
    flex: 1;
    width: 0;
  }

  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 5rem;
    gap: var(--space-2);
  }

  .pair :global(.field) {
    gap: 2px;
  }
</style>
