<!-- @component A setup and a time for each piece to fill in, for every machine in use and for new ones. -->
<script lang="ts" module>
  import type { Timing } from '../../core/estimate/run-times'

  /** By machine. It must be reactive. */
  export type TypedTimes = Map<string, Partial<Timing>>

  /** Those of the machines that were given any. There must be one. */
  export function givenTimes(times: TypedTimes): (Timing & { machine: string })[] {
    const given = [...times].flatMap(([machine, { setup, rate }]) =>
      setup === undefined && rate === undefined ? [] : { machine, setup: setup ?? 0, rate: rate ?? 0 },
    )
    if (given.length === 0) throw new Error('Give a time for at least one machine.')
    return given
  }
</script>

<script lang="ts">
  import { nameKey } from '../../core/problem/names'
  import AmountInput from '../shared/AmountInput.svelte'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { query } from '../shared/query.svelte'
  import Table from '../shared/Table.svelte'
  import { compareNames } from './figures'

  let { times }: { times: TypedTimes } = $props()

  const listed = query(() => call('data.machines'))
  let added = $state<string[]>([])
  let search = $state('')

  const inUse = $derived(
    (listed.value ?? []).flatMap(({ name, retired }) => (retired ? [] : name)).sort(compareNames),
  )
  const found = $derived([...added, ...inUse].filter((name) => nameKey(name).includes(nameKey(search))))
  const isNew = $derived(
    search.trim() !== '' &&
      ![...added, ...(listed.value ?? []).flatMap(({ name, formerNames }) => [name, ...formerNames])].some(
        (name) => nameKey(name) === nameKey(search),
      ),
  )

  function add(): void {
    added.unshift(search.trim())
    search = ''
  }

  /** Enter in the search box must not save the dialog round it. */
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return
    event.preventDefault()
    if (isNew) add()
  }

  function enter(machine: string, part: keyof Timing, minutes: number | null): void {
    times.set(machine, { ...times.get(machine), [part]: minutes ?? undefined })
  }
</script>

<div class="row">
  <input
    type="search"
    aria-label="Find or add a machine"
    placeholder="Find or add a machine"
    onkeydown={onKey}
    bind:value={search}
  />
  <Button icon="plus" disabled={!isNew} onclick={add}>Add it</Button>
</div>
{#if found.length}
  <Table label="Times by machine" maxHeight="15rem">
    <thead>
      <tr><th>Machine</th><th class="number">Setup, min</th><th class="number">Piece, min</th></tr>
    </thead>
    <tbody>
      {#each found as machine (machine)}
        <tr>
          <th scope="row">{machine}</th>
          {#each ['setup', 'rate'] as const as part (part)}
            <td class="number">
              <AmountInput
                time
                aria-label="{part === 'setup' ? 'Setup' : 'Piece'} on {machine}"
                bind:value={
                  () => times.get(machine)?.[part] ?? null, (minutes) => enter(machine, part, minutes)
                }
              />
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </Table>
{/if}

<style>
  [type='search'] {
    flex: 1;
  }
  td {
    width: 1%;
    padding: 3px var(--space-3) 3px 0;
  }
  thead .number {
    padding-left: 0;
  }
  th {
    overflow-wrap: anywhere;
  }
  td :global(input) {
    width: 4.75rem;
    min-height: 1.625rem;
    padding-block: 0;
  }
</style>
