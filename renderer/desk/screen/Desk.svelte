<!-- @component The screen's layout: what comes in on the left, and the plan on the right. -->
<script lang="ts">
  import { tick } from 'svelte'
  import { call } from '../../shared/client'
  import Page from '../../shared/Page.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import { formatWall } from '../../shared/wall-time'
  import { commandKey, onCommands } from '../../today/keys'
  import NoMachines from '../../today/NoMachines.svelte'
  import OrderIntake from '../intake/OrderIntake.svelte'
  import DownDialog from './DownDialog.svelte'
  import MachineDialog from './MachineDialog.svelte'
  import MoveDialog from '../moving/MoveDialog.svelte'
  import { Moving } from '../moving/moving.svelte'
  import AtRisk from '../order/AtRisk.svelte'
  import OrderPanel from '../order/OrderPanel.svelte'
  import { Selection } from '../selection.svelte'
  import Timeline from '../timeline/Timeline.svelte'
  import type { ClockView, ShownProposal } from '../types'
  import DayActions from './DayActions.svelte'
  import ClockControls from './ClockControls.svelte'
  import FloorFigures from './FloorFigures.svelte'
  import PromisesDialog from './PromisesDialog.svelte'
  import SilenceQuestion from './SilenceQuestion.svelte'

  let { view }: { view: ClockView } = $props()

  const shell = useShell()
  const now = $derived(view.now)
  const selection = new Selection(() => now)
  const moving = new Moving(shell)
  let proposal = $state.raw<ShownProposal>()
  let opened = $state<{ name: string; dialog: 'line' | 'down' }>()
  const promises = query(() => call('clock.promises'))
  let showsPromises = $state(false)
  const showPromises = (): void => void (showsPromises = true)
  let atRisk = $state<AtRisk>()
  const machine = $derived(view.machines.find(({ name }) => name === opened?.name))

  async function goToRisks(): Promise<void> {
    selection.choose(undefined)
    await tick()
    atRisk?.focus()
  }

  function takeDown(): void {
    if (selection.machine === undefined)
      shell.toast('Choose a machine first: press L, then ↑ or ↓.', { tone: 'info' })
    else opened = { name: selection.machine, dialog: 'down' }
  }

  function showJob(job: number): void {
    opened = undefined
    selection.seek(job)
  }
</script>

<svelte:window
  onkeydowncapture={(event) => selection.keepKey(commandKey(event))}
  onkeydown={onCommands({ a: goToRisks, b: takeDown, v: showPromises })}
/>

<Page title="Today" hint={formatWall(now)} fill>
  {#snippet beside()}{#if view.controlled}<ClockControls
        {view}
        isHeld={moving.move !== undefined}
      />{/if}{/snippet}
  {#snippet actions()}<DayActions {view} />{/snippet}
  {#if view.machines.every(({ retired, minutes }) => retired && minutes === 0)}
    <NoMachines />
  {:else}
    <div class="desk">
      <OrderIntake
        {view}
        onpreview={(shown) => (proposal = shown)}
        onassigned={(job) => selection.seek(job, { takesFocus: false })}
        onrecord={showPromises}
        onask={() => selection.choose(undefined)}
      />
      <div class="stack plan">
        {#if view.silence}<SilenceQuestion silence={view.silence} {now} />{/if}
        <FloorFigures {view} promises={promises.value} onpromises={showPromises} />
        <Timeline
          {view}
          {selection}
          {moving}
          {proposal}
          onmachine={(name) => (opened = { name, dialog: 'line' })}
        />
        <div class="panel dock">
          {#if selection.order && selection.step}
            <OrderPanel {view} {selection} {moving} order={selection.order} step={selection.step} />
          {:else if view.has.due || view.atRisk.count > 0}
            <AtRisk bind:this={atRisk} {view} onpick={(job) => selection.seek(job)} />
          {:else}
            <p class="muted small">
              {#if promises.value?.basis === 'unchecked'}Jobs run as planned until you say otherwise.{/if} Click
              a job to start, finish or pin it, and drag it to move it. Click a machine to see its line or to take
              it down.
            </p>
          {/if}
        </div>
      </div>
    </div>
  {/if}
</Page>

{#if moving.move && moving.by === 'dialog'}
  <MoveDialog move={moving.move} {now} onclose={moving.end} />
{:else if showsPromises && promises.value}
  <PromisesDialog promises={promises.value} onclose={() => (showsPromises = false)} />
{:else if machine && opened?.dialog === 'down'}
  <DownDialog {machine} {now} onclose={() => (opened = undefined)} />
{:else if machine}
  <MachineDialog
    {machine}
    {now}
    onjob={showJob}
    ondown={() => (opened = { name: machine.name, dialog: 'down' })}
    onclose={() => (opened = undefined)}
  />
{/if}

<style>
  .desk {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(20rem, 24%, 26rem) minmax(0, 1fr);
    gap: var(--space-2);
    min-height: 0;
  }

  .plan {
    gap: var(--space-2);
  }

  /* Its height is fixed, so that selecting a job does not move the rows under the pointer. Toasts keep above it. */
  :global(:root):has(.dock) {
    --dock-height: clamp(8.75rem, 18vh, 14rem);
  }

  .dock {
    flex: none;
    height: var(--dock-height);
    padding-block: var(--space-2);
    overflow-y: auto;
  }

  p {
    display: grid;
    align-content: center;
    max-width: 36rem;
    height: 100%;
    margin: auto;
    text-align: center;
  }
</style>
