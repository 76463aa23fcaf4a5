<!-- @component What can be done about a workspace that would not open. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import type { CallOutput } from '../shared/client'
  import type { WorkspaceActions } from './actions.svelte'

  interface Props {
    failed: NonNullable<CallOutput<'workspace.state'>['failed']>
    actions: WorkspaceActions
    small?: boolean
  }

  let { failed, actions, small = false }: Props = $props()
</script>

{#if failed.backups.length > 0}
  <Button {small} variant={small ? 'secondary' : 'primary'} onclick={() => actions.show('restore-failed')}>
    Restore a backup…
  </Button>
{/if}
{#if failed.reason === 'altered'}
  <Button {small} onclick={() => actions.openAllTheSame(failed.id)}>Open it all the same</Button>
{:else}
  <Button {small} onclick={() => actions.openRecent(failed.id)}>Try again</Button>
{/if}
{#if failed.reason === 'gone'}
  <Button {small} onclick={() => actions.openAllTheSame(failed.id)}>Start it again, empty</Button>
{/if}
