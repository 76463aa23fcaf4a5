<!-- @component What must be said whatever the screen: a lost connection, a workspace that would not open, a recovery. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Notice from '../shared/Notice.svelte'
  import type { WorkspaceActions } from '../workspaces/actions.svelte'
  import type { WindowShell } from '../window/window-shell.svelte'

  let { shell, actions, connected }: { shell: WindowShell; actions: WorkspaceActions; connected: boolean } =
    $props()

  const failed = $derived(shell.workspace?.open ? shell.workspace.failed : null)
  const notices = $derived(shell.workspace?.notices ?? [])
  const restore = (): void => actions.show('restore-failed')
</script>

{#snippet dismiss()}
  <Button small onclick={() => shell.attempt(() => call('workspace.dismiss'))}>Dismiss</Button>
{/snippet}

{#snippet remedies()}
  {#if failed?.backups.length}<Button small onclick={restore}>Restore a backup…</Button>{/if}
  {@render dismiss()}
{/snippet}

<div class="stack no-print">
  {#if !connected}
    <Notice tone="bad" title="This page has lost its connection to Loadline">
      All that it showed as done is saved. If Loadline has stopped, start it again and use the page that it
      opens.
    </Notice>
  {:else}
    {#if failed}
      <Notice tone="bad" title="“{failed.name}” cannot be opened" actions={remedies}>{failed.message}</Notice>
    {/if}
    {#if notices.length > 0}
      <Notice tone="warn" actions={dismiss}>
        {#each notices as notice, index (index)}<p role="status">{notice}</p>{/each}
      </Notice>
    {/if}
  {/if}
</div>

<style>
  div:has(> :global(*)) {
    padding: var(--space-3) var(--space-5) 0;
  }
</style>
