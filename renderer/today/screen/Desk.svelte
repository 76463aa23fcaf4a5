<!-- @component The screen's layout: what comes in on the left, how the day stands on the right. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import EmptyState from '../../shared/EmptyState.svelte'
  import { formatCount, formatDay } from '../../shared/format'
  import Page from '../../shared/Page.svelte'
  import { useShell } from '../../shared/shell'
  import Board from '../board/Board.svelte'
  import CloseDayDialog from './CloseDayDialog.svelte'
  import DayActions from './DayActions.svelte'
  import DayNotices from './DayNotices.svelte'
  import Figures from './Figures.svelte'
  import Intake from '../intake/Intake.svelte'
  import type { Preview, View } from '../types'

  let { view }: { view: View } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  let preview = $state.raw<Preview>()
  let closing = $state(false)
</script>

<Page
  title="Today"
  hint="{formatDay(view.date)} · {formatCount(view.jobs, words.job, words.jobs)} assigned"
  fill
>
  {#snippet actions()}<DayActions {view} onclose={() => (closing = true)} />{/snippet}

  {#if view.lanes.length === 0}
    <EmptyState
      icon={words.kind}
      title="No {words.machines} yet"
      text="The desk opens once there are {words.machines} to take {words.jobs}. Import your data, or add them one by one."
    >
      <Button variant="primary" icon="import" onclick={() => shell.go('import')}>Import data</Button>
      <Button onclick={() => shell.go('data')}>Add {words.machines}</Button>
    </EmptyState>
  {:else}
    <div class="desk">
      <Intake {view} onpreview={(shown) => (preview = shown)} />
      <div class="stack">
        <DayNotices {view} onclose={() => (closing = true)} />
        <Figures {view} />
        <Board {view} {preview} />
      </div>
    </div>
  {/if}
</Page>

{#if closing}<CloseDayDialog date={view.date} onclose={() => (closing = false)} />{/if}

<style>
  .desk {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(22rem, 28%, 28rem) minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .desk :global(.panel) {
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
</style>
