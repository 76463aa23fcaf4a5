<script lang="ts">
  import Button from '../shared/Button.svelte'
  import type { CallOutput } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Stage from '../shared/Stage.svelte'
  import type { WorkspaceActions } from './actions.svelte'

  let { failed, actions }: { failed: CallOutput<'workspace.state'>['failed']; actions: WorkspaceActions } =
    $props()
</script>

<Stage>
  <h1 class="visually-hidden">Loadline</h1>
  <EmptyState
    icon={failed ? 'warn' : 'folder'}
    tone={failed ? 'bad' : 'neutral'}
    title={failed ? `“${failed.name}” cannot be opened` : 'No workspace is open'}
    text={failed?.message}
  >
    {#if failed?.backups.length}
      <Button variant="primary" onclick={() => actions.show('restore-failed')}>Restore a backup…</Button>
    {/if}
    {#if failed}<Button onclick={() => actions.openRecent(failed.id)}>Try again</Button>{/if}
    <Button onclick={() => actions.show('open')}>Open another…</Button>
    <Button onclick={() => actions.show('new')}>New workspace…</Button>
  </EmptyState>
</Stage>
