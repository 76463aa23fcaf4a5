<!-- @component The screen's layout: what comes in on the left, how the day stands on the right. -->
<script lang="ts">
  import { formatCount, formatDay } from '../../shared/format'
  import Page from '../../shared/Page.svelte'
  import { useShell } from '../../shared/shell'
  import LoadBoard from '../board/LoadBoard.svelte'
  import CloseDayDialog from './CloseDayDialog.svelte'
  import AllocationActions from './AllocationActions.svelte'
  import DayNotices from './DayNotices.svelte'
  import Figures from './Figures.svelte'
  import Intake from '../intake/Intake.svelte'
  import NoMachines from '../../today/NoMachines.svelte'
  import type { ProposedOption, View } from '../../today/types'

  let { view }: { view: View } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  let preview = $state.raw<ProposedOption>()
  let closing = $state(false)
</script>

<Page
  title="Today"
  hint="{formatDay(view.date)} · {formatCount(view.jobs, words.job, words.jobs)} assigned"
  fill
>
  {#snippet actions()}<AllocationActions {view} onclose={() => (closing = true)} />{/snippet}

  {#if view.lanes.length === 0}
    <NoMachines />
  {:else}
    <div class="desk">
      <Intake {view} onpreview={(shown) => (preview = shown)} />
      <div class="stack">
        <DayNotices {view} onclose={() => (closing = true)} />
        <Figures {view} />
        <LoadBoard {view} {preview} />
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
</style>
