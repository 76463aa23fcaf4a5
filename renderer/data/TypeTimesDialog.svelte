<!-- @component Asks for the times of a type that has none. Without `type`, it asks for its name too. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { SvelteMap } from 'svelte/reactivity'
  import { nameKey } from '../../core/problem/names'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import FormDialog from '../shared/FormDialog.svelte'
  import TimesGrid, { givenTimes, type TypedTimes } from './TimesGrid.svelte'

  let { type, onclose }: { type?: string; onclose: (saved: boolean, type: string) => void } = $props()

  const shell = useShell()
  const table = query(() => call('data.runTimes'))
  const times: TypedTimes = new SvelteMap()
  let name = $state(untrack(() => type) ?? '')

  let like = $state('')
  /** A type that is made in steps has no one row of times to start from, so all of its route is taken. */
  const route = $derived(table.value?.routes.find((known) => known.type === like))

  async function copyFrom(other: string): Promise<void> {
    like = other
    const copied = other ? await shell.attempt(() => call('data.typeTimes', { type: other })) : undefined
    times.clear()
    for (const { machine, timing, allowed } of copied?.cells ?? [])
      if (timing && allowed)
        times.set(machine, {
          setup: Number(timing.setup.toPrecision(3)),
          rate: Number(timing.rate.toPrecision(3)),
        })
  }

  async function send(): Promise<void> {
    if (route) return call('data.timeLike', { type: name, like })
    const twin = table.value?.products.find((other) => nameKey(other.type) === nameKey(name))
    if (twin && !type)
      throw new Error(`"${twin.type}" has run times already. Edit them in the table, or choose another name.`)
    await call('data.editRunTimes', { type: name, edits: givenTimes(times) })
  }
</script>

<FormDialog
  title={type ? `How long does “${type}” take?` : 'Add a type'}
  confirm="Save the times"
  {send}
  onclose={(saved) => onclose(saved, name.trim())}
>
  {#if !type}
    <Field label="Type"><input required pattern=".*\S.*" maxlength="500" bind:value={name} /></Field>
  {/if}
  {#if route}
    <p class="muted small">
      It will follow the {route.steps.length} steps of “{route.type}”, with their times.
    </p>
  {:else}
    <p class="muted small">
      A job takes the setup, plus the piece time for each piece. Leave a machine empty if it cannot run this
      type.
    </p>
    <TimesGrid {times} />
  {/if}
  {#if table.value?.types.length}
    <Field label="Or start from the times of a similar type">
      <select onchange={({ currentTarget }) => copyFrom(currentTarget.value)}>
        <option value="">None</option>
        {#each table.value.products as { type: other } (other)}<option value={other}>
            {other}
          </option>{/each}
      </select>
    </Field>
  {/if}
</FormDialog>
