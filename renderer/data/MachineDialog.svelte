<!-- @component Edits a machine or a link, or adds a machine. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { StoredMachine } from '../../main/planner/data/machines'
  import AmountInput from '../shared/AmountInput.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import { capitalised } from '../shared/format'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import FormDialog from '../shared/FormDialog.svelte'
  import FamilyInput from './FamilyInput.svelte'
  import { backlogHint, backlogWord, capacityHint } from './wording'

  let { machine, onclose }: { machine?: StoredMachine; onclose: () => void } = $props()

  const { words, clock } = useShell()
  const families = query(async () => (clock ? (await call('data.changeovers')).families : []))
  const before = untrack(() => machine)
  let name = $state(before?.name ?? '')
  let capacity = $state<number | null>(before?.capacity ?? null)
  let backlog = $state<number | null>(before?.backlog || null)
  let family = $state(before?.family ?? '')
  let length = $state<number | null>(before?.ends?.length ?? null)

  async function send(): Promise<void> {
    if (capacity === 0)
      throw new Error(`The ${words.capacity} must be above 0. To stop using a ${words.machine}, retire it.`)
    const entry = { name, capacity: capacity ?? undefined, backlog: backlog ?? 0 }
    await (before
      ? call('data.editMachine', { ...entry, id: before.id, length, family: family.trim() || null })
      : call('data.addMachine', { ...entry, family: family.trim() || undefined }))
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
  {#if clock}
    <Field
      label="Set up for"
      hint="The family that it is set up for now. From here on, the desk follows its jobs."
    >
      <FamilyInput families={families.value ?? []} placeholder="Not known" bind:value={family} />
    </Field>
  {:else}
    <Field label={capitalised(words.capacity)} hint={capacityHint(words)}>
      <AmountInput
        required={Boolean(before)}
        placeholder={before ? '' : 'As most of the others'}
        bind:value={capacity}
      />
    </Field>
  {/if}
  <Field
    label={capitalised(backlogWord(words))}
    hint={clock
      ? 'Minutes of work that Loadline does not know of. It keeps the machine busy from now, once.'
      : backlogHint(words)}
  >
    <AmountInput time={words.kind === 'shop'} placeholder="None" bind:value={backlog} />
  </Field>
  {#if before?.ends}
    <Field label="Length" hint="Requests are offered the shortest paths.">
      <AmountInput placeholder="One hop" bind:value={length} />
    </Field>
  {/if}
</FormDialog>
