<!-- @component The switch, the folder and the trouble that watching and publishing have in common. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { FolderStatus } from '../../main/planner/erp/service/status'
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call } from '../shared/client'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Copyable from './Copyable.svelte'
  import Switch from './Switch.svelte'

  interface Props {
    part: 'watch' | 'publish'
    title: string
    hint: string
    status: FolderStatus
    canPickFolders: boolean
    children: Snippet
  }

  let { part, title, hint, status, canPickFolders, children }: Props = $props()

  const shell = useShell()
  const set = (on: boolean, pick = false): Promise<void> =>
    shell.attempt(() => call('erp.setFolder', { part, on, pick }))
</script>

<Card {title} {hint}>
  {#snippet actions()}<Switch label={title} on={status.on} onchange={set} />{/snippet}
  {#if status.on && status.folder}
    <Copyable label="Folder" text={status.folder}>
      {#if canPickFolders}<Button small icon="folder" onclick={() => set(true, true)}>Change…</Button>{/if}
    </Copyable>
    {#if status.byFlag}
      <p class="muted small">Given by <code>--{part}</code>, until Loadline stops.</p>
    {:else if !canPickFolders}
      <p class="muted small">
        A browser cannot choose a folder. For another one, start Loadline with <code>--{part} FOLDER</code>.
      </p>
    {/if}
    {#if status.trouble}
      <Notice tone="warn" title="Loadline keeps trying">{status.trouble}</Notice>
    {/if}
    {@render children()}
  {/if}
</Card>

<style>
  code {
    white-space: nowrap;
  }
</style>
