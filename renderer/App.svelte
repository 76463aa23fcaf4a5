<script lang="ts">
  import { provideShell } from './shared/shell'
  import Navigation from './shell/Navigation.svelte'
  import { SCREENS } from './shell/screens'
  import Toasts from './shell/Toasts.svelte'
  import { WindowShell } from './shell/window-shell.svelte'
  import GuardBadge from './today/GuardBadge.svelte'

  const shell = new WindowShell()
  provideShell(shell)
  const Screen = $derived(SCREENS.find(({ id }) => id === shell.screen)?.component)
</script>

<div class="window">
  <header class="no-print"><Navigation current={shell.screen} go={shell.go} /><GuardBadge /></header>
  <main><Screen /></main>
</div>
<Toasts toasts={shell.toasts} dismiss={shell.dismiss} />

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  @media screen {
    .window {
      display: grid;
      grid-template: 3rem minmax(0, 1fr) / minmax(0, 1fr);
      height: 100vh;
    }
    main {
      position: relative;
      overflow: auto;
    }
  }
</style>
