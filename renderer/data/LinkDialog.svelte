<script lang="ts">
  import type { StoredMachine } from '../../main/planner/data/machines'
  import AmountInput from '../shared/AmountInput.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import { useShell } from '../shared/shell'
  import FormDialog from '../shared/FormDialog.svelte'
  import { capacityHint } from './wording'

  let { links, onclose }: { links: StoredMachine[]; onclose: () => void } = $props()

  const { words } = useShell()
  const id = $props.id()
  const nodes = $derived(new Set(links.flatMap(({ ends }) => (ends ? [ends.from, ends.to] : []))))
  let [from, to] = $state(['', ''])
  let capacity = $state<number | null>(null)
  let length = $state<number | null>(null)
  let bothWays = $state(true)

  async function send(): Promise<void> {
    if (!capacity) throw new Error('The bandwidth must be above 0.')
    await call('data.addLink', { from, to, capacity, length: length ?? undefined, bothWays })
  }
</script>

<FormDialog title="Add a link" confirm="Add" {send} {onclose}>
  <div class="ends">
    <Field label="From"><input required pattern=".*\S.*" list={id} bind:value={from} /></Field>
    <Field label="To"><input required pattern=".*\S.*" list={id} bind:value={to} /></Field>
  </div>
  <datalist {id}>
    {#each nodes as node (node)}<option value={node}></option>{/each}
  </datalist>
  <Field label="Bandwidth" hint={capacityHint(words)}>
    <AmountInput required bind:value={capacity} />
  </Field>
  <Field label="Length" hint="Requests are offered the shortest paths.">
    <AmountInput placeholder="One hop" bind:value={length} />
  </Field>
  <label class="row"><input type="checkbox" bind:checked={bothWays} /> Also add the link back</label>
</FormDialog>

<style>
  .ends {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
