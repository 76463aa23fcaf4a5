<!-- @component Edits a machine or a link, or adds a machine. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { StoredMachine } from '../../main/planner/data/machines'
  import AmountInput from '../shared/AmountInput.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import { capitalised } from '../shared/format'
  import { useShell } from '../shared/shell'
  import FormDialog from '../shared/FormDialog.svelte'
  import { backlogHint, backlogWord, capacityHint } from './wording'

  let { machine, onclose }: { machine?: StoredMachine; onclose: () => void } = $props()

  const { words } = useShell()
  const before = untrack(() => machine)
  let name = $state(before?.name ?? '')
  let capacity = $state<number | null>(before?.capacity ?? null)
  let backlog = $state<number | null>(before?.backlog || null)
  let length = $state<number | null>(before?.ends?.length ?? null)

  async function send(): Promise<void> {
    if (capacity === 0)
      throw new Error(`The ${words.capacity} must be above 0. To stop using a ${words.machine}, retire it.`)
    const entry = { name, capacity: capacity ?? undefined, backlog: backlog ?? 0 }
    await (before
      ? call('data.editMachine', { ...entry, id: before.id, length })
      : call('data.addMachine', entry))
  }
</script>

<FormDialog
  title={before ? `Edit ${before.name}` : `Add a ${words.machine}`}
  confirm={before ? 'Save' : 'Add'}
  {send}
  {onclose}
>
  {#if !before?.ends}
    <Field label="Name" hint={before && 'Past days and the learned weight stay with it under a new name.'}>
      <input required pattern=".*\S.*" maxlength="500" bind:value={name} />
    </Field>
  {/if}
  <Field label={capitalised(words.capacity)} hint={capacityHint(words)}>
    <AmountInput
      required={Boolean(before)}
      placeholder={before ? '' : 'As most of the others'}
      bind:value={capacity}
    />
  </Field>
  <Field label={capitalised(backlogWord(words))} hint={backlogHint(words)}>
    <AmountInput time={words.kind === 'shop'} placeholder="None" bind:value={backlog} />
  </Field>
  {#if before?.ends}
    <Field label="Length" hint="Requests are offered the shortest paths.">
      <AmountInput placeholder="One hop" bind:value={length} />
    </Field>
  {/if}
</FormDialog>
