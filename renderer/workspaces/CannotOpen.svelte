<script lang="ts">
  import Button from '../shared/Button.svelte'
  import type { CallOutput } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Stage from '../shared/Stage.svelte'
  import type { WorkspaceActions } from './actions.svelte'
  import OpeningRemedies from './OpeningRemedies.svelte'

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
    {#if failed}<OpeningRemedies {failed} {actions} />{/if}
    <Button onclick={() => actions.show('open')}>Open another…</Button>
    <Button onclick={() => actions.show('new')}>New workspace…</Button>
  </EmptyState>
</Stage>
