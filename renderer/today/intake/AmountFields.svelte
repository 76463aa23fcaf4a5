<script lang="ts">
  import AmountInput from '../../shared/AmountInput.svelte'
  import { useShell } from '../../shared/shell'
  import type { Lane } from '../types'
  import type { EntryFields } from './entry-fields'

  let {
    lanes,
    amounts = $bindable(),
  }: { lanes: Pick<Lane, 'name' | 'retired'>[]; amounts: EntryFields['amounts'] } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const names = $derived(lanes.filter(({ retired }) => !retired).map(({ name }) => name))
  const longNames = $derived(names.some(({ length }) => length > 12))
  const given = $derived(new Map(amounts))

  function give(machine: string, load: number | null): void {
    amounts = names.flatMap((name): EntryFields['amounts'] => {
      const amount = name === machine ? load : given.get(name)
      return typeof amount === 'number' ? [[name, amount]] : []
    })
  }
</script>

<fieldset>
  <legend class="small muted">
    {words.kind === 'shop'
      ? 'Minutes or h:mm on each machine that can run it'
      : `Its ${words.amount} for each ${words.machine} who can take it`}
  </legend>
  <div class:longNames>
    {#each names as name (name)}
      <label class="small">
        <span class="truncate" title={name}>{name}</span>
        <AmountInput
          time={words.kind === 'shop'}
          bind:value={() => given.get(name) ?? null, (load) => give(name, load)}
        />
      </label>
    {/each}
  </div>
</fieldset>

<style>
  legend {
    padding: 0 0 var(--space-1);
  }
  div {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-1) var(--space-3);
    /* Half a row shows that there are more. */
    max-height: max(var(--amounts-height), 100vh - 42rem);
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .longNames {
    grid-template-columns: minmax(0, 1fr);
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
  }
  label :global(input) {
    flex: none;
    width: 4rem;
    min-height: 1.6rem;
    padding-block: 0;
  }
</style>
