<!-- @component What must be said whatever the screen: a lost connection, or trouble with the workspace. -->
<script lang="ts">
  import Notice from '../shared/Notice.svelte'
  import type { WindowShell } from '../window/window-shell.svelte'
  import type { WorkspaceActions } from '../workspaces/actions.svelte'
  import WorkspaceBanners from '../workspaces/WorkspaceBanners.svelte'

  let { shell, actions, connected }: { shell: WindowShell; actions: WorkspaceActions; connected: boolean } =
    $props()
</script>

<div class="stack no-print">
  {#if !connected}
    <Notice tone="bad" title="This page has lost its connection to Loadline">
      All that it showed as done had been written to disk. If Loadline has stopped, start it again and use the
      page that it opens.
    </Notice>
  {:else}
    <WorkspaceBanners {shell} {actions} />
  {/if}
</div>

<style>
  div:has(> :global(*)) {
    padding: var(--space-3) var(--space-5) 0;
  }
</style>
