<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Choice from '../shared/Choice.svelte'
  import Dialog from '../shared/Dialog.svelte'
  import Field from '../shared/Field.svelte'
  import { useShell } from '../shared/shell'
  import type { WorkspaceActions } from './actions.svelte'
  import { KINDS } from './kinds'

  let {
    actions: workspaces,
    folder,
    nativeDialogs,
  }: { actions: WorkspaceActions; folder: string; nativeDialogs: boolean } = $props()

  let name = $state('')
  let kind = $state(useShell().words.kind)
  let error = $state<string>()
  let busy = $state(false)

  async function create(choosePlace: boolean): Promise<void> {
    error = name.trim() ? undefined : 'Give the workspace a name.'
    if (error || busy) return
    busy = true
    await workspaces.create(name, kind, choosePlace)
    busy = false
  }
</script>

<Dialog title="New workspace" onclose={workspaces.close} onsubmit={() => create(false)}>
  <Field label="Name" hint="It is one file, in {folder}" {error}>
    <input bind:value={name} maxlength="60" autocomplete="off" />
  </Field>
  <fieldset>
    <legend>What is it for?</legend>
    {#each KINDS as choice (choice.kind)}
      <Choice name="kind" value={choice.kind} bind:group={kind} label={choice.label} hint={choice.hint} />
    {/each}
  </fieldset>
  {#snippet actions()}
    <Button onclick={workspaces.close}>Cancel</Button>
    {#if nativeDialogs}<Button onclick={() => create(true)}>Create elsewhere…</Button>{/if}
    <Button variant="primary" type="submit" disabled={busy}>Create</Button>
  {/snippet}
</Dialog>
