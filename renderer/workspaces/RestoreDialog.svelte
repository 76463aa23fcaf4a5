<script lang="ts">
  import type { Backup } from '../../main/store/backups'
  import Button from '../shared/Button.svelte'
  import Choice from '../shared/Choice.svelte'
  import Dialog from '../shared/Dialog.svelte'
  import { formatMoment, formatNumber } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import type { WorkspaceActions } from './actions.svelte'

  interface Props {
    workspace: { id: string; name: string }
    list: () => Promise<Backup[]>
    actions: WorkspaceActions
  }

  let { workspace, list, actions: workspaces }: Props = $props()

  const REASONS = {
    routine: 'Routine backup',
    merge: 'Just before two machines were merged',
    upgrade: 'Made before an upgrade',
    restore: 'Made before a restore',
  }
  const backups = query(() => list())
  let chosen = $state('')
  let busy = $state(false)

  function hintFor({ reason, bytes, clockWentBack }: Backup): string {
    const facts = `${REASONS[reason]}, ${formatNumber(bytes / 1e6, 1)} MB`
    return clockWentBack ? `${facts}. Newer than those below: the clock had been set back.` : facts
  }

  async function restore(): Promise<void> {
    busy = true
    await workspaces.restore(workspace.id, chosen)
    busy = false
  }
</script>

<Dialog title="Restore a backup of “{workspace.name}”" onclose={workspaces.close} onsubmit={restore}>
  <Loaded query={backups}>
    {#snippet children(found)}
      {#if found.length === 0}
        <p>There is no backup of this workspace yet. Loadline makes them by itself as you work.</p>
      {:else}
        <p>The workspace goes back to how it was then. Whatever it holds now is kept as well.</p>
        <fieldset>
          <legend>Backups, the last one made first</legend>
          {#each found as backup (backup.id)}
            <Choice
              name="backup"
              value={backup.id}
              bind:group={chosen}
              label={formatMoment(backup.time)}
              hint={hintFor(backup)}
            />
          {/each}
        </fieldset>
      {/if}
    {/snippet}
  </Loaded>
  {#snippet actions()}
    <Button onclick={workspaces.close}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!chosen || busy}>Restore</Button>
  {/snippet}
</Dialog>
