<!-- @component Stands in for the Import screen in a sample, so that real days never mix with generated ones. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import EmptyState from '../shared/EmptyState.svelte'
  import type { WorkspaceActions } from '../workspaces/actions.svelte'
  import Stage from '../shared/Stage.svelte'

  let { actions, latest }: { actions: WorkspaceActions; latest?: { id: string; name: string } } = $props()
</script>

<Stage>
  <h1 class="visually-hidden">Import</h1>
  <EmptyState
    icon="import"
    tone="info"
    title="Your data gets a workspace of its own"
    text="This sample is generated, and is kept apart from real days. You can come back to it from the menu at the top left."
  >
    {#if latest}
      <Button variant="primary" onclick={() => actions.openRecent(latest.id, 'import')}>
        Import into “{latest.name}”
      </Button>
    {/if}
    <Button variant={latest ? 'secondary' : 'primary'} onclick={() => actions.show('new', 'import')}>
      New workspace…
    </Button>
  </EmptyState>
</Stage>
