<script lang="ts">
  import { call } from '../shared/client'
  import type { WindowShell } from '../window/window-shell.svelte'
  import type { WorkspaceActions } from './actions.svelte'
  import NewDialog from './NewDialog.svelte'
  import OpenDialog from './OpenDialog.svelte'
  import RestoreDialog from './RestoreDialog.svelte'

  let { shell, actions }: { shell: WindowShell; actions: WorkspaceActions } = $props()
</script>

{#if shell.workspace}
  {@const { open, failed, folder, nativeDialogs } = shell.workspace}
  {#if actions.dialog === 'new'}
    <NewDialog {actions} {folder} {nativeDialogs} />
  {:else if actions.dialog === 'open'}
    <OpenDialog {shell} {actions} />
  {:else if actions.dialog === 'restore' && open}
    <RestoreDialog workspace={open} list={() => call('workspace.backups')} {actions} />
  {:else if actions.dialog === 'restore-failed' && failed}
    <RestoreDialog workspace={failed} list={async () => failed.backups} {actions} />
  {/if}
{/if}
