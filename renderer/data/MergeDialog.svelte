<!-- @component Makes one machine of two that the files spell differently. -->
<script lang="ts">
  import type { StoredMachine } from '../../main/planner/data/machines'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { useShell } from '../shared/shell'

  let { machines, onclose }: { machines: StoredMachine[]; onclose: () => void } = $props()

  const shell = useShell()
  let id = $state<number>()
  let into = $state<number>()
  const [gone, kept] = $derived([id, into].map((wanted) => machines.find((machine) => machine.id === wanted)))

  async function send(signal: AbortSignal): Promise<void> {
    if (!gone || !kept) return
    const done = `${gone.name} is now part of ${kept.name}. Train again to learn them as one.`
    await call('data.mergeMachines', { id: gone.id, into: kept.id }, { signal })
    shell.toast(done)
  }
</script>

{#snippet choices(taken?: number)}
  <option value={undefined} disabled>Choose a machine</option>
  {#each machines as machine (machine.id)}<option value={machine.id} disabled={machine.id === taken}>
      {machine.name}
    </option>{/each}
{/snippet}

<FormDialog
  title="Merge two machines that are one"
  confirm="Merge them"
  danger
  disabled={!gone || !kept}
  {send}
  {onclose}
>
  <Field label="The name to give up"><select bind:value={id}>{@render choices(into)}</select></Field>
  <Field label="The name to keep"><select bind:value={into}>{@render choices(id)}</select></Field>
  <p class="small">
    Past days, run times, shifts and today’s jobs go to the one that is kept, and so does whatever later files
    say of either name. Where both have shifts or a time that you gave, those of the kept one hold.
  </p>
  <p class="muted small">A backup is made first. Restoring it is the only way to part them again.</p>
</FormDialog>
