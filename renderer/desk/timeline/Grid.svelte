<!-- @component The axis, the machines and their tracks. The tracks are one list box, so the focus outlives any block. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { Moving } from '../moving/moving.svelte'
  import type { OrderProposal } from '../types'
  import Axis from './Axis.svelte'
  import { ARROWS, stepMove, stepSelection, type CursorContext } from './cursor-keys'

  import { gestures } from './gestures'
  import MachineName from './MachineName.svelte'
  import Marks from './Marks.svelte'
  import MoveCard from './MoveCard.svelte'
  import { previewed, type KnockOnPreview } from './preview'
  import { TimeSheet } from './sheet.svelte'
  import { ticksOf } from './ticks'
  import Track from './Track.svelte'

  interface Props extends CursorContext {
    moving: Moving
    proposal?: OrderProposal
    preview?: KnockOnPreview
    onmachine: (name: string) => void
  }
  let { rows, window, selection, now, moving, proposal, preview, onmachine }: Props = $props()

  const sheet = untrack(() => new TimeSheet(window))
  const ticks = $derived(ticksOf(window, window.width))
  const longestName = $derived(Math.max(...rows.machines.map(({ name }) => name.length)))
  const namesWidth = $derived(`clamp(8.75rem, ${3.5 + 0.47 * longestName}rem, 16vw)`)
  const move = $derived(moving.by === 'dialog' ? undefined : moving.move)
  const hasSelected = $derived(
    rows.drawn.some(({ name }) =>
      rows
        .rowOf(name)
        ?.blocks.some((block) => block.job === selection.job && !block.part && sheet.shows(block)),
    ),
  )
  let pointed = $state<number>()
  let scroller: HTMLElement
  let tracks: HTMLElement

  export function focus(): void {
    tracks.focus({ preventScroll: true })
  }

  $effect(() => {
    if (Math.abs(scroller.scrollTop - rows.scrolled) >= 1) scroller.scrollTop = rows.scrolled
  })

  // A move by keys takes the view along.
  $effect(() => {
    if (moving.by !== 'keys' || !move?.target) return
    const [{ machine }, cost] = [move.target, move.cost]
    untrack(() => {
      rows.reveal(machine)
      if (cost?.possible && cost.start !== null)
        window.reveal({ from: cost.start, to: cost.end ?? cost.start })
    })
  })

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event
    const [arrow, context] = [ARROWS.get(key), { rows, window, selection, now }]
    if (ctrlKey || metaKey || altKey) return
    if (move && arrow) stepMove(context, move, arrow)
    else if (move && key === 'Enter') void moving.drop()
    else if (move && key === 'Escape') moving.end()
    else if (arrow?.along && shiftKey) window.pan((arrow.along * window.length) / 4)
    else if (arrow) stepSelection(context, arrow)
    else if (key === 'Enter' && selection.job === undefined && selection.machine) onmachine(selection.machine)
    // In the middle of a move, the screen's other keys would change the plan under it.
    else if (!move || key === 'Tab') return
    event.preventDefault()
  }

  function point({ target }: PointerEvent): void {
    pointed = Number((target as HTMLElement).closest<HTMLElement>('[data-order]')?.dataset.order) || undefined
  }
</script>

<div class="head" style:--names-width={namesWidth}>
  <p class="muted" aria-hidden="true"><span>Machine</span><span>Use</span></p>
  <Axis {window} {now} {...ticks} />
</div>
<div class="frame" style:--names-width={namesWidth} aria-busy={rows.isBehind}>
  <div
    class="scroller"
    bind:this={scroller}
    bind:clientHeight={rows.room}
    onscroll={() => (rows.scrolled = scroller.scrollTop)}
  >
    <div
      class="tracks"
      class:dragging={moving.by === 'pointer'}
      role="listbox"
      aria-label="Jobs on each machine"
      aria-activedescendant={hasSelected ? 'selected-block' : undefined}
      tabindex="0"
      style:height="{rows.machines.length * rows.height}px"
      style:--row-height="{rows.height}px"
      bind:this={tracks}
      bind:clientWidth={window.width}
      {onkeydown}
      onblur={() => moving.by === 'keys' && moving.end()}
      onpointerover={point}
      onpointerleave={() => (pointed = undefined)}
      {@attach gestures({ rows, window, selection }, moving)}
    >
      {#each ticks.times as { time } (time)}<span class="tick" style:left="{window.xOf(time)}px"
        ></span>{/each}
      <div class="sheet" style:transform={sheet.transform}>
        {#each rows.drawn as { name } (name)}
          {@const row = rows.rowOf(name)}
          <div
            class="lane"
            class:unable={move && move.optionOn(name) === undefined}
            role="group"
            aria-disabled={move && move.optionOn(name) === undefined}
            aria-label={name}
            style:top="{rows.topOf(name)}px"
            style:height="{rows.height}px"
          >
            {#if row}
              <Track
                row={preview ? previewed(row, preview) : row}
                window={sheet}
                {now}
                lookOf={rows.lookOf}
                {pointed}
                isTall={rows.isTall}
                job={selection.job}
                order={selection.order?.job}
                mutesOthers={!move}
              />
            {/if}
          </div>
        {/each}
      </div>
      <Marks
        {window}
        {rows}
        {now}
        {proposal}
        {move}
        isRedrawn={preview?.redraws ?? false}
        order={selection.order}
      />
    </div>
    <div class="names">
      {#each rows.drawn as machine (machine.name)}
        <div class="lane" style:top="{rows.topOf(machine.name)}px" style:height="{rows.height}px">
          <MachineName
            {machine}
            isCurrent={move ? move.optionOn(machine.name) !== undefined : machine.name === selection.machine}
            onclick={() => onmachine(machine.name)}
          />
        </div>
      {/each}
    </div>
  </div>
  {#if move}<MoveCard {move} {window} {rows} {now} />{/if}
</div>

<style>
  .head,
  .frame {
    position: relative;
  }

  .head p {
    position: absolute;
    bottom: 0;
    display: flex;
    justify-content: space-between;
    width: var(--names-width);
    padding: 0 var(--space-2) 0 var(--space-1);
    font-size: var(--text-xs);
  }

  .frame {
    flex: 1;
    min-height: 0;
    border-top: 1px solid var(--line);
  }

  .frame:has(.tracks:focus-visible) {
    border-radius: 2px;
    outline: 2px solid var(--accent);
  }

  [aria-busy='true']::after {
    position: absolute;
    inset: 45% 0 auto;
    color: var(--muted);
    text-align: center;
    animation: appear 0.3s step-end;
    content: 'Loading…';
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }

  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
  }

  .tracks {
    position: relative;
    margin-left: var(--names-width);
    overflow: clip;
    background: linear-gradient(to top, var(--line) 1px, transparent 0) 0 0 / 100% var(--row-height);
    outline: none;
    isolation: isolate;
    touch-action: pan-y;
    user-select: none;
  }

  .sheet {
    position: absolute;
    inset: 0;
    transform-origin: 0 0;
    will-change: transform;
  }

  .sheet .lane {
    border: 0;
    contain: layout size;
  }

  .dragging {
    cursor: grabbing;
  }

  .names {
    position: absolute;
    top: 0;
    width: var(--names-width);
  }

  .lane {
    position: absolute;
    inset-inline: 0;
    border-bottom: 1px solid var(--line);
  }

  .unable {
    opacity: 0.4;
  }

  .tick {
    position: absolute;
    inset-block: 0;
    border-left: 1px solid color-mix(in srgb, var(--line) 60%, transparent);
  }
</style>
