<script lang="ts">
  import logo from '../../resources/icon.svg?no-inline'
  import Badge from '../shared/Badge.svelte'
  import Icon from '../shared/Icon.svelte'
  import Menu from '../shared/Menu.svelte'
  import MenuItem from '../shared/MenuItem.svelte'
  import { keysLabel } from '../shared/keys-label'
  import type { WindowShell } from '../window/window-shell.svelte'
  import type { WorkspaceActions } from './actions.svelte'
  import { KINDS } from './kinds'

  let { shell, actions }: { shell: WindowShell; actions: WorkspaceActions } = $props()

  const open = $derived(shell.workspace?.open)
  const recent = $derived(shell.others.slice(0, 5))
  const newKeys = $derived(keysLabel(shell.workspace?.nativeDialogs ? 'Ctrl+N' : 'Alt+N'))
</script>

<Menu
  label="Workspace: {open?.name ?? 'none open in Loadline'}{open?.sample ? ', generated' : ''}"
  side="left"
>
  {#snippet button()}
    <img src={logo} alt="" width="24" height="24" />
    <strong class="truncate">{open?.name ?? 'Loadline'}</strong>
    {#if open?.sample}<Badge tone="warn">Generated</Badge>{/if}
    <Icon name="down" />
  {/snippet}
  <MenuItem icon="plus" label="New workspace…" keys={newKeys} onclick={() => actions.show('new')} />
  <MenuItem icon="folder" label="Open…" keys={keysLabel('Ctrl+O')} onclick={() => actions.show('open')} />
  <MenuItem
    icon="copy"
    label="Save a copy…"
    keys={keysLabel('Ctrl+Shift+S')}
    disabled={!open}
    onclick={() => actions.saveCopy()}
  />
  <MenuItem icon="clock" label="Restore a backup…" disabled={!open} onclick={() => actions.show('restore')} />
  {#if recent.length > 0}<hr />{/if}
  {#each recent as { id, name, path } (id)}
    <MenuItem icon="file" label={name} title={path} onclick={() => actions.openRecent(id)} />
  {/each}
  <hr />
  {#each KINDS as { kind, label } (kind)}
    {#if open?.sample && open.kind === kind}
      <MenuItem
        icon={kind}
        label="Start a fresh sample {label.toLowerCase()}"
        onclick={() => actions.openSample(kind, true)}
      />
    {:else}
      <MenuItem icon={kind} label="Sample {label.toLowerCase()}" onclick={() => actions.openSample(kind)} />
    {/if}
  {/each}
</Menu>

<style>
  strong {
    max-width: 14rem;
  }
</style>
