<script lang="ts">
  import { onMount } from 'svelte'
  import type { MenuCommand } from '../main/planner/protocol'
  import { onChange, onConnection, onMenuCommand } from './shared/client'
  import { provideShell } from './shared/shell'
  import Banners from './shell/Banners.svelte'
  import CurrentScreen from './shell/CurrentScreen.svelte'
  import { SCREENS } from './shell/screens'
  import { commandOf } from './shell/shortcuts'
  import Toasts from './shell/Toasts.svelte'
  import TopBar from './shell/TopBar.svelte'
  import { WindowShell } from './window/window-shell.svelte'
  import { WorkspaceActions } from './workspaces/actions.svelte'
  import WorkspaceDialogs from './workspaces/WorkspaceDialogs.svelte'

  const shell = new WindowShell()
  const actions = new WorkspaceActions(shell)
  provideShell(shell)
  let connected = $state(true)

  function obey(command: MenuCommand): void {
    if (command === 'print') return window.print()
    if (!connected || actions.preparing || document.querySelector('dialog[open]')) return
    if (command === 'new-workspace') return actions.show('new')
    if (command === 'open-workspace') return actions.show('open')
    if (!shell.workspace?.open) return
    if (command === 'save-copy') return void actions.saveCopy()
    if (command === 'restore-backup') return actions.show('restore')
    for (const { id } of SCREENS) if (command === `go-${id}`) shell.go(id)
  }

  function onKey(event: KeyboardEvent): void {
    const command = commandOf(event, shell.workspace?.nativeDialogs ?? false)
    if (!command) return
    event.preventDefault()
    event.stopPropagation()
    obey(command)
  }

  /** A file dropped beside a drop zone would otherwise replace the page. */
  function ignoreFiles(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
  }

  onMount(() => {
    void shell.refresh()
    const stops = [
      // A decision changes nothing that the shell shows, so the screens need not wait for it.
      onChange((topic) =>
        (topic === 'today' || topic === 'erp') && shell.screen !== 'welcome'
          ? shell.revision++
          : shell.refresh(),
      ),
      onConnection((state) => (connected = state)),
      onMenuCommand(obey),
    ]
    return () => stops.forEach((stop) => stop())
  })
</script>

<svelte:head>
  <title>{shell.workspace?.open ? `${shell.workspace.open.name} – Loadline` : 'Loadline'}</title>
</svelte:head>
<svelte:window onkeydowncapture={onKey} ondragover={ignoreFiles} ondrop={ignoreFiles} />

<div class="window">
  <div inert={!connected}><TopBar {shell} {actions} /></div>
  <Banners {shell} {actions} {connected} />
  <main inert={!connected}><CurrentScreen {shell} {actions} /></main>
</div>
<WorkspaceDialogs {shell} {actions} />
<Toasts toasts={shell.toasts} dismiss={shell.dismiss} />

<style>
  [inert] {
    opacity: 0.45;
  }
  @media screen {
    .window {
      display: grid;
      grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
      min-width: 60rem;
      height: 100vh;
    }
    main {
      position: relative;
      overflow: auto;
    }
  }
</style>
