<script lang="ts">
  import { useShell } from '../../shared/shell'
  import type { Lane } from '../types'
  import type { Draft } from './draft'

  let { lanes, amounts = $bindable() }: { lanes: Lane[]; amounts: Draft['amounts'] } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const names = $derived(lanes.filter(({ retired }) => !retired).map(({ name }) => name))
  const given = $derived(new Map(amounts))

  function give(machine: string, load: number | null): void {
    amounts = names.flatMap((name): Draft['amounts'] => {
      const amount = name === machine ? load : given.get(name)
      return typeof amount === 'number' ? [[name, amount]] : []
    })
  }
</script>

<fieldset>
  <legend class="small muted">
    {words.kind === 'shop'
      ? 'Minutes on each machine that can run it'
      : `Its ${words.amount} for each ${words.machine} who can take it`}
  </legend>
  <div>
    {#each names as name (name)}
      <label class="small">
        <span class="truncate" title={name}>{name}</span>
        <input
          type="number"
          min="0"
          step="any"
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
    max-height: max(7.6rem, 100vh - 38rem);
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
  }
  input {
    flex: none;
    width: 4rem;
    min-height: 1.6rem;
    padding-block: 0;
    appearance: textfield;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
</style>
