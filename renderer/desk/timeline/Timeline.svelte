<script lang="ts">
  import { untrack } from 'svelte'
  import Button from '../../shared/Button.svelte'
  import { formatMinutes, formatNumber } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import { DAY, HOUR } from '../../shared/wall-time'
  import { onCommands } from '../../today/keys'
  import type { Moving } from '../moving/moving.svelte'
  import type { Selection } from '../selection.svelte'
  import type { ClockView, ShownProposal } from '../types'
  import { stepSelection } from './cursor-keys'
  import Families from './Families.svelte'
  import Finder from './Finder.svelte'
  import Grid from './Grid.svelte'
  import { keptWindow } from './kept-window'
  import Legend from './Legend.svelte'
  import './looks.css'
  import { knockOnText, type KnockOnPreview } from './preview'
  import { Rows } from './rows.svelte'

  interface Props {
    view: ClockView
    selection: Selection
    moving: Moving
    proposal?: ShownProposal
    onmachine: (name: string) => void
  }
  let { view, selection, moving, proposal, onmachine }: Props = $props()

  /** To show an answer's range, the window grows by this factor at most, or its jobs would be too small to read. */
  const RANGE_ZOOM = 1.5

  const window = untrack(() => keptWindow(view, useShell().opening))
  const rows = new Rows(() => view, window)
  const now = $derived(view.now)
  const length = $derived(
    window.length >= 2 * DAY
      ? `${formatNumber(window.length / DAY, 0)} days`
      : formatMinutes(60 * Math.round(window.length / HOUR)),
  )
  const preview = $derived.by((): KnockOnPreview | undefined => {
    const cost = moving.by === 'dialog' ? undefined : moving.move?.shown
    if (cost?.possible) return { knockOn: cost.knockOn, redraws: true }
    return proposal && !selection.order ? { knockOn: proposal.knockOn, redraws: proposal.isAsked } : undefined
  })
  let grid: Grid

  // An order that is being typed is brought into view once, and not again as its times slide with the clock.
  const typed = $derived(
    proposal?.entry.kind === 'queued'
      ? undefined
      : JSON.stringify(proposal && [proposal.entry, proposal.forecast?.isGiven]),
  )
  /** The window's length before the answers to this order changed it, so that a later answer can narrow it again. */
  let ownLength: number | undefined
  $effect(() => {
    if (typed === undefined) ownLength = undefined
    else untrack(() => proposal && bringIntoView(proposal))
  })

  function bringIntoView({ steps: [{ start }], ready, forecast }: ShownProposal): void {
    if (start === null || ready === null) return
    const length = ownLength ?? window.length
    const range = [forecast?.likely ?? 0, forecast?.promise ?? 0]
    const to = Math.max(ready, ...range.filter((time) => time < now + RANGE_ZOOM * length))
    if (ownLength === undefined && to >= window.from && to <= window.to) return
    ownLength = length
    window.fit({ from: now, to: Math.max(to, now + length) })
  }

  $effect(() => {
    void now
    untrack(() => window.keepUpWith(now))
  })

  $effect(() => {
    const step = selection.current
    if (!step) return
    const { sought } = selection
    untrack(() => {
      selection.machine = step.machine ?? undefined
      if (sought?.job !== step.job) return
      selection.sought = undefined
      if (step.machine !== null) rows.reveal(step.machine)
      if (step.start !== null)
        window.reveal({
          from: step.start,
          to: Math.max(step.end ?? step.start, selection.order?.forecast?.promise ?? 0),
        })
      if (sought.takesFocus) grid.focus()
    })
  })

  $effect(() => {
    if (moving.by === 'keys') grid.focus()
  })

  function enter(machine?: string): void {
    if (machine !== undefined) selection.choose(undefined, machine)
    if (selection.job === undefined) stepSelection({ rows, window, selection, now }, { along: 0, across: 0 })
    grid.focus()
  }

  function found(job: number): void {
    selection.seek(job)
    grid.focus()
  }

  const zoom = (way: 'in' | 'out'): void => window.stepZoom(way, selection.step?.start ?? now)
  const showAll = (): void => void (view.span && window.fit(view.span))
</script>

<svelte:window
  onkeydown={onCommands({
    l: () => enter(),
    t: () => window.goTo(now),
    w: showAll,
    '+': () => zoom('in'),
    '=': () => zoom('in'),
    '-': () => zoom('out'),
  })}
/>

<section class="panel" aria-label="Timeline">
  <header class="small">
    <Finder machines={rows.machines.map(({ name }) => name)} onmachine={enter} onorder={found} />
    {#if rows.error}<p class="error truncate" role="alert">{rows.error}</p>{:else}<Families {rows} />{/if}
    <Button
      small
      variant="quiet"
      icon="left"
      label="Earlier"
      onclick={() => window.pan(-window.length / 2)}
    />
    <Button small title="Go to now (T)" onclick={() => window.goTo(now)}>Now</Button>
    <Button small variant="quiet" icon="right" label="Later" onclick={() => window.pan(window.length / 2)} />
    <span class="gap"></span>
    <Button
      small
      variant="quiet"
      icon="minus"
      label="Zoom out"
      disabled={!window.canZoomOut}
      onclick={() => zoom('out')}
    />
    <span class="length muted" role="status" aria-label="Time in view">{length}</span>
    <Button
      small
      variant="quiet"
      icon="plus"
      label="Zoom in"
      disabled={!window.canZoomIn}
      onclick={() => zoom('in')}
    />
    <Button small title="Show the whole plan (W)" disabled={!view.span} onclick={showAll}>Whole plan</Button>
  </header>
  <Grid bind:this={grid} {rows} {window} {selection} {now} {moving} {proposal} {preview} {onmachine} />
  <footer>
    {#if moving.by === 'keys'}
      <p>
        <kbd>←</kbd> <kbd>→</kbd> place in the line · <kbd>↑</kbd> <kbd>↓</kbd> machine · <kbd>Enter</kbd>
        move and pin · <kbd>Esc</kbd> leave it
      </p>
    {:else if moving.by === 'pointer'}
      <p>Let go to move it and pin it there · <kbd>Esc</kbd> leave it</p>
    {:else if proposal && preview?.redraws}
      <p>This is the plan as it would be with <strong>{proposal.order.id}</strong>.</p>
    {:else}
      <Legend has={view.has} hasRange={selection.order?.forecast !== undefined} />
    {/if}
    {#if preview?.redraws}<p class="knock-on">{knockOnText(preview.knockOn)}</p>{/if}
  </footer>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 12rem;
    padding-block: var(--space-2) var(--space-1);
  }

  header {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-bottom: 2px;
  }

  .error {
    flex: 1;
    color: var(--bad);
  }

  .gap {
    width: var(--space-3);
  }

  .length {
    min-width: 3.25rem;
    text-align: center;
  }

  footer {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    min-height: 1.5rem;
    font-size: var(--text-xs);
  }

  .knock-on {
    color: var(--accent);
    font-weight: 500;
  }
</style>
