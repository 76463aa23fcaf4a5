<script lang="ts">
  import { tick } from 'svelte'
  import AmountInput from '../../shared/AmountInput.svelte'
  import Button from '../../shared/Button.svelte'
  import type { CallOutput } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import { capitalised } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import type { Entry, View } from '../../today/types'
  import AmountFields from '../../today/intake/AmountFields.svelte'
  import { blankFields, entryOf, nodesOf, type Way } from '../../today/intake/entry-fields'
  import Splitting from './Splitting.svelte'
  import TypeAhead from '../../today/intake/TypeAhead.svelte'
  import TypeFields, { knownType } from '../../today/intake/TypeFields.svelte'

  interface Props {
    view: View
    types: CallOutput<'today.types'>
    onenter: (entry: Entry) => void
    /** The entry is for a type that has no run times. */
    onunknown: (type: string, entry: Entry) => void
    onedit: () => void
  }

  let { view, types, onenter, onunknown, onedit }: Props = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const nodes = $derived(nodesOf(view.lanes))
  let chosen = $state<Way>()
  const way = $derived(
    nodes.length ? 'request' : (chosen ?? (words.kind === 'shop' && types.length ? 'order' : 'amounts')),
  )
  let fields = $state(blankFields())
  const known = $derived(knownType(types, fields.type))
  let form: HTMLFormElement

  export function focus(): void {
    form.querySelector<HTMLInputElement>('.fields input')?.focus()
  }

  export async function clear(): Promise<void> {
    fields = blankFields()
    await tick()
    focus()
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    const entry = entryOf(way, fields)
    if (way === 'order' && !known) onunknown(fields.type.trim(), entry)
    else onenter(entry)
  }

  async function switchWay(): Promise<void> {
    chosen = way === 'order' ? 'amounts' : 'order'
    onedit()
    await tick()
    focus()
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (Esc in any field hands the keys back) -->
<form
  class="panel stack"
  aria-label="New {words.job}"
  autocomplete="off"
  bind:this={form}
  {onsubmit}
  oninput={() => onedit()}
  onkeydown={({ key, target, defaultPrevented }) =>
    key === 'Escape' && !defaultPrevented && (target as HTMLElement).blur()}
>
  <header>
    <h2>New {words.job}</h2>
    {#if words.kind === 'shop'}
      <Button variant="quiet" small icon="edit" onclick={switchWay}>
        {way === 'order' ? 'Enter times instead' : 'Enter a type instead'}
      </Button>
    {:else if words.kind === 'share'}
      <Splitting allowed={view.splitting} />
    {/if}
  </header>

  <div class="fields {way}">
    {#if way === 'order'}
      <TypeFields {types} bind:type={fields.type} bind:quantity={fields.quantity} onpick={onedit} />
    {:else if way === 'request'}
      <TypeAhead label="From" choices={nodes} bind:value={fields.from} onpick={onedit} />
      <TypeAhead label="To" choices={nodes} bind:value={fields.to} onpick={onedit} />
      <Field label="Amount">
        <AmountInput required bind:value={fields.quantity} />
      </Field>
    {:else}
      <AmountFields lanes={view.lanes} bind:amounts={fields.amounts} />
    {/if}
  </div>
  <footer>
    <input
      aria-label="{capitalised(words.job)} ID"
      placeholder="ID (optional)"
      maxlength="200"
      bind:value={fields.id}
    />
    <Button type="submit" key="Enter">Recommend</Button>
  </footer>
</form>

<style>
  form {
    flex: none;
    gap: var(--space-2);
  }
  header,
  footer {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
  header :global(button.quiet) {
    color: var(--accent);
  }
  h2 {
    font-size: var(--text-md);
  }
  footer input {
    flex: 1;
  }
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .order {
    --suggestions: 20rem;
    grid-template-columns: minmax(0, 1fr) 6rem;
  }
  .request {
    grid-template-columns: repeat(2, minmax(0, 1fr)) 5rem;
  }
</style>
