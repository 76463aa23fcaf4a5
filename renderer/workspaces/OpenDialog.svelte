<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Dialog from '../shared/Dialog.svelte'
  import Icon from '../shared/Icon.svelte'
  import type { WindowShell } from '../window/window-shell.svelte'
  import type { WorkspaceActions } from './actions.svelte'

  let { shell, actions: workspaces }: { shell: WindowShell; actions: WorkspaceActions } = $props()

  const native = $derived(shell.workspace?.nativeDialogs)
  let picker: HTMLInputElement

  function openPicked(): void {
    const file = picker.files?.[0]
    if (file) void workspaces.openCopy(file)
    picker.value = ''
  }
</script>

<Dialog title="Open a workspace" onclose={workspaces.close}>
  <div>
    {#each shell.others as { id, name, path } (id)}
      <button type="button" title={path} onclick={() => workspaces.openRecent(id)}>
        <Icon name="file" size={20} />
        <strong class="truncate">{name}</strong>
        <span class="truncate muted small">{path}</span>
      </button>
    {:else}
      <p>You have used no other workspace on this computer yet.</p>
    {/each}
  </div>
  {#if !native}
    <p class="muted small">
      A browser cannot work on a file where it lies, so a file that you choose is copied to {shell.workspace
        ?.folder}
      and opened there.
    </p>
  {/if}
  <input bind:this={picker} type="file" accept=".loadline" hidden onchange={openPicked} />
  {#snippet actions()}
    <Button onclick={workspaces.close}>Cancel</Button>
    <Button variant="primary" icon="folder" onclick={() => (native ? workspaces.pick() : picker.click())}>
      Choose a file…
    </Button>
  {/snippet}
</Dialog>

<style>
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0 var(--space-3);
    width: 100%;
    margin-top: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--accent-soft);
  }
  button :global(svg) {
    grid-row: span 2;
  }
  p {
    overflow-wrap: anywhere;
  }
</style>
