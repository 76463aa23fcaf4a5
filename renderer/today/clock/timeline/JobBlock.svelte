<!-- @component A job on its machine. Closed hours and downtime cut it into pieces, which a thread joins. -->
<script lang="ts">
  import Icon from '../../../shared/Icon.svelte'
  import type { IconName } from '../../../shared/icons'
  import type { Block, TimeSpan } from '../types'
  import { blockText, shortId } from './block-text'
  import { piecesOf } from './pieces'
  import type { TimeWindow } from './time-window.svelte'

  interface Props {
    block: Block
    pauses: TimeSpan[]
    window: TimeWindow
    now: number
    colour: number
    isTall: boolean
    isSelected: boolean
    /** Whether it is of the order that is selected or pointed at. */
    isLit: boolean
    isMuted: boolean
  }
  let { block, pauses, window, now, colour, isTall, isSelected, isLit, isMuted }: Props = $props()

  /** The pixels that an icon takes, and the least in which the start of a type's name says something. */
  const [ICON, TYPE] = [13, 30]

  const text = $derived(blockText(block, now))
  const spans = $derived(piecesOf(block, pauses))
  const whole = $derived(window.boxOf(block))
  const pieces = $derived(
    spans.map((span) => {
      const { left, width } = window.boxOf(span)
      const setUp = Math.max(0, Math.min(width, window.xOf(block.runFrom ?? block.from) - left))
      return { left: left - whole.left, width, setUp: block.runFrom === undefined ? 0 : setUp }
    }),
  )
  const widest = $derived(pieces.reduce((a, b) => (b.width > a.width ? b : a)))
  const room = $derived(widest.width - 5)
  const icon = $derived.by((): IconName | undefined => {
    if (block.status === 'paused') return 'pause'
    if (block.pinned) return 'pin'
    if (block.status === 'done' && !block.assumed) return 'check'
    return block.stuck ? 'warn' : undefined
  })
  const label = $derived(
    block.count
      ? room > 24
        ? `${block.count}×`
        : ''
      : shortId(block.id, room - (icon && !isTall ? ICON : 0)),
  )
</script>

<div
  class="block"
  class:isLit
  class:isSelected
  id={isSelected ? 'selected-block' : undefined}
  role="option"
  aria-selected={isSelected}
  title={text}
  data-job={block.job}
  data-order={block.order}
  style:left="{whole.left}px"
  style:width="{whole.width}px"
  style:--fill={isMuted ? 'var(--surface)' : `var(--family-${colour})`}
  style:--edge="var(--family-{colour}-edge)"
>
  <span class="visually-hidden">{text}</span>
  {#if pieces.length > 1}<span class="thread"></span>{/if}
  {#each pieces as piece, at (at)}
    {#if piece.width > 0 || pieces.length === 1}
      <span
        class="piece look job"
        class:done={block.status === 'done'}
        class:under-way={block.status === 'running' || block.status === 'paused'}
        class:assumed={block.assumed}
        class:late={block.late}
        aria-hidden="true"
        style:left="{piece.left}px"
        style:width="{Math.max(2, piece.width - 1)}px"
      >
        {#if piece.setUp > 0}<span class="look changeover" style:width="{piece.setUp}px"></span>{/if}
        {#if piece === widest && room >= ICON - 2}
          <span class="words" class:isTall>
            <span class="id">{label}</span>
            <span class="more">
              {#if icon}<Icon name={icon} size={11} />{/if}
              {#if isTall && !block.count && room >= TYPE}<span class="truncate">{block.type}</span>{/if}
            </span>
          </span>
        {/if}
      </span>
    {/if}
  {/each}
</div>

<style>
  .block {
    position: absolute;
    inset-block: 3px;
    min-width: 2px;
    pointer-events: none;
  }

  .piece {
    position: absolute;
    inset-block: 0;
    overflow: hidden;
    cursor: grab;
    pointer-events: auto;
  }

  .done {
    cursor: pointer;
  }

  .thread {
    position: absolute;
    inset: 50% 0 auto;
    border-top: 2px dotted var(--edge);
  }

  .isLit {
    z-index: 1;
  }

  .isLit .piece {
    outline: 1px solid var(--accent);
  }

  .isSelected .piece {
    outline: 3px solid var(--accent);
  }

  /* The hatching is faint, since a label may have to lie across it. */
  .changeover {
    position: absolute;
    inset: 0 auto 0 0;
    border-right: 1px solid var(--edge);
    opacity: 0.55;
  }

  .late .changeover {
    bottom: 4px;
  }

  .words {
    position: absolute;
    inset: 0 1px 1px 2px;
    display: flex;
    align-items: center;
    gap: 1px;
    font-size: 0.6875rem;
    line-height: 1.15;
    white-space: nowrap;
  }

  .isTall {
    flex-direction: column;
    align-items: stretch;
    justify-content: center;
    gap: 0;
  }

  .id {
    font-weight: 500;
  }

  .more {
    display: flex;
    align-items: center;
    gap: 1px;
    font-size: 0.625rem;
  }
</style>
