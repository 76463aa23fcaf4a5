<script lang="ts">
  import Button from '../shared/Button.svelte'
  import EmptyState from '../shared/EmptyState.svelte'
  import Loading from '../shared/Loading.svelte'
  import { messageOf } from '../shared/message'
  import OwnData from '../welcome/OwnData.svelte'
  import PreparingSample from '../welcome/PreparingSample.svelte'
  import Welcome from '../welcome/Welcome.svelte'
  import type { WorkspaceActions } from '../workspaces/actions.svelte'
  import CannotOpen from '../workspaces/CannotOpen.svelte'
  import { SCREENS } from './screens'
  import type { WindowShell } from '../window/window-shell.svelte'

  let { shell, actions }: { shell: WindowShell; actions: WorkspaceActions } = $props()

  const Screen = $derived(SCREENS.find(({ id }) => id === shell.screen)?.component)
  const identity = $derived(`${shell.opening} ${shell.screen}`)
</script>

{#snippet broken(error: unknown, retry: () => void)}
  <EmptyState icon="warn" tone="bad" title="This screen could not be shown" text={messageOf(error)}>
    <Button onclick={() => retry()}>Try again</Button>
  </EmptyState>
{/snippet}

{#if actions.preparing}
  <PreparingSample {...actions.preparing} />
{:else if !shell.workspace}
  {#if shell.fault}{@render broken(shell.fault, () => shell.refresh())}{:else}<Loading />{/if}
{:else if !shell.workspace.open}
  <CannotOpen failed={shell.workspace.failed} {actions} />
{:else if !Screen}
  <Welcome {actions} />
{:else if shell.screen === 'import' && shell.workspace.open.sample}
  <OwnData {actions} latest={shell.others.at(0)} />
{:else}
  {#key identity}
    <svelte:boundary failed={broken} onerror={(error) => reportError(error)}><Screen /></svelte:boundary>
  {/key}
{/if}
