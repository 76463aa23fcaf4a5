<script lang="ts">
  import { untrack } from 'svelte'
  import type { ChangeoverRow } from '../../core/problem/shop'
  import AmountInput from '../shared/AmountInput.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { changeoverText } from './changeover-wording'
  import FamilyInput from './FamilyInput.svelte'
  import { compareNames } from './figures'
  import { announceEdit } from './shop-edit'

  let { row, families, onclose }: { row?: ChangeoverRow; families: string[]; onclose: () => void } = $props()

  const shell = useShell()
  const before = untrack(() => row)
  const listed = query(() => call('data.machines'))
  const machines = $derived(
    [
      ...new Set(
        [
          before?.machine ?? [],
          ...(listed.value ?? []).map(({ name, retired }) => (retired ? [] : name)),
        ].flat(),
      ),
    ].sort(compareNames),
  )
  let machine = $state(before?.machine ?? '')
  let from = $state(before?.from ?? '')
  let to = $state(before?.to ?? '')
  let minutes = $state(before?.minutes ?? null)

  function send(): Promise<void> {
    const entry = {
      machine: machine || undefined,
      from: from.trim() || undefined,
      to: to.trim() || undefined,
    }
    return announceEdit(
      shell,
      call('data.setChangeover', { ...entry, minutes: minutes ?? 0, replacing: before }),
      `The changeover ${changeoverText(entry)} is saved.`,
    )
  }
</script>

<FormDialog title={before ? 'Edit a changeover' : 'Add a changeover'} confirm="Save" {send} {onclose}>
  <Field label="It takes" hint="In minutes, or as 1:30. It comes on top of each job’s own setup.">
    <AmountInput time required bind:value={minutes} />
  </Field>
  <Field label="From"><FamilyInput {families} placeholder="Any family" bind:value={from} /></Field>
  <Field label="To"><FamilyInput {families} placeholder="Any family" bind:value={to} /></Field>
  <Field label="On">
    <select bind:value={machine}>
      <option value="">Any machine</option>
      {#each machines as name (name)}<option value={name}>{name}</option>{/each}
    </select>
  </Field>
</FormDialog>
