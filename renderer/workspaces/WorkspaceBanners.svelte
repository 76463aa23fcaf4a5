<!-- @component A file that cannot be saved, a workspace that would not open, and what a recovery found. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Notice from '../shared/Notice.svelte'
  import type { WindowShell } from '../window/window-shell.svelte'
  import type { WorkspaceActions } from './actions.svelte'
  import OpeningRemedies from './OpeningRemedies.svelte'

  let { shell, actions: workspaces }: { shell: WindowShell; actions: WorkspaceActions } = $props()

  const open = $derived(shell.workspace?.open)
  const trouble = $derived(shell.workspace?.trouble)
  // With no workspace open, the failure has the whole screen.
  const failed = $derived(open ? shell.workspace?.failed : null)
  const notices = $derived(shell.workspace?.notices ?? [])
</script>

{#snippet dismiss()}
  <Button small onclick={() => shell.attempt(() => call('workspace.dismiss'))}>Dismiss</Button>
{/snippet}

{#if open && trouble}
  <Notice
    tone={trouble.stopped ? 'bad' : 'warn'}
    title={trouble.stopped ? 'Changes cannot be saved' : 'The workspace file cannot be brought up to date'}
  >
    <p role={trouble.stopped ? undefined : 'status'}>{trouble.message}</p>
    {#snippet actions()}
      <Button small onclick={() => workspaces.saveCopy()}>Save a copy…</Button>
      {#if trouble.stopped}
        <Button small onclick={() => workspaces.show('restore')}>Restore a backup…</Button>
        <Button small onclick={() => workspaces.openRecent(open.id)}>Open it again</Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
{#if failed}
  <Notice tone="bad" title="“{failed.name}” cannot be opened">
    {failed.message}
    {#snippet actions()}
      <OpeningRemedies {failed} actions={workspaces} small />
      {@render dismiss()}
    {/snippet}
  </Notice>
{/if}
{#if notices.length > 0}
  <Notice tone="warn" actions={dismiss}>
    {#each notices as notice, index (index)}<p role="status">{notice}</p>{/each}
  </Notice>
{/if}
