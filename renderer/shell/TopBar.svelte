<script lang="ts">
  import ErpBadge from '../erp/ErpBadge.svelte'
  import GuardBadge from '../today/GuardBadge.svelte'
  import type { WorkspaceActions } from '../workspaces/actions.svelte'
  import WorkspaceMenu from '../workspaces/WorkspaceMenu.svelte'
  import Navigation from './Navigation.svelte'
  import ThemeMenu from './ThemeMenu.svelte'
  import type { WindowShell } from '../window/window-shell.svelte'

  let { shell, actions }: { shell: WindowShell; actions: WorkspaceActions } = $props()

  const open = $derived(actions.preparing ? null : shell.workspace?.open)
</script>

<header class="no-print">
  <WorkspaceMenu {shell} {actions} />
  {#if open}<Navigation current={shell.screen} go={shell.go} />{/if}
  <div class="status">
    {#if open}<ErpBadge />{/if}
    {#if open && shell.screen !== 'welcome'}
      {#key open.opening}<GuardBadge />{/key}
    {/if}
    <ThemeMenu theme={shell.themes} />
  </div>
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    height: 3rem;
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .status {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    margin-left: auto;
  }
</style>
