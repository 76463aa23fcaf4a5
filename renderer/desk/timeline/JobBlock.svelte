<!-- @component A job on its machine. Closed hours and downtime cut it into pieces, which a thread joins. -->
<script lang="ts">
  import Icon from '../../shared/Icon.svelte'
  import type { IconName } from '../../shared/icons'
  import type { TimeSpan } from '../types'
  import { blockText, shortId } from './block-text'
  import type { FamilyLook } from './family-looks'
  import { piecesOf } from './pieces'
  import type { ShownBlock } from './preview'
  import type { TimeWindow } from './time-window.svelte'

  interface Props {
    block: ShownBlock
    pauses: TimeSpan[]
    window: TimeWindow
    now: number
    look: FamilyLook
    isTall: boolean
    isSelected: boolean
    /** Whether it is of the order that is selected or pointed at. */
    isLit: boolean
    isMuted: boolean
  }
  let { block, pauses, window, now, look, isTall, isSelected, isLit, isMuted }: Props = $props()

  /** The pixels that an icon and the borders take, and the least in which an id or a type's name says something. */
  const [ICON, PADDING, ID, TYPE] = [13, 6, 21, 30]

  const { colour, pattern } = $derived(look)
  const text = $derived(blockText(block, now))
  const spans = $derived(piecesOf(block, pauses))
  const whole = $derived(window.boxOf(block))
  const pieces = $derived(
    spans.map((span) => {
      const { left, width } = window.boxOf(span)
      const setUp =
        block.runFrom === undefined ? 0 : Math.max(0, Math.min(width, window.xOf(block.runFrom) - left))
      // The label stays in view, and keeps clear of the changeover's hatching if there is room beside it.
      const hidden = left + width > 0 ? Math.max(0, -left) : 0
      const indent = Math.max(hidden, width - setUp >= ICON + TYPE ? setUp : 0)
      return { left: left - whole.left, width, setUp, indent, room: width - indent - PADDING }
    }),
  )
  const icon = $derived.by((): IconName | undefined => {
    if ((block.delay ?? 0) > 0) return 'later'
    if (block.status === 'paused') return 'pause'
    if (block.overrunning && !block.stuck) return 'clock'
    if (block.status === 'running' && !block.stuck) return 'play'
    if (block.pinned) return 'pin'
    if (block.status === 'done' && !block.assumed) return 'check'
    return block.stuck ? 'warn' : undefined
  })

  function labelIn(room: number): string {
    if (block.count) return room >= TYPE ? `${block.count}×` : ''
    return shortId(block.id, room - (icon && !isTall ? ICON : 0)) || shortId(block.id, room)
  }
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
  style:--fill={isMuted
    ? `color-mix(in srgb, var(--family-${colour}) 30%, var(--surface))`
    : `var(--family-${colour})`}
  style:--edge={isMuted
    ? `color-mix(in srgb, var(--family-${colour}-edge) 50%, var(--surface))`
    : `var(--family-${colour}-edge)`}
>
  <span class="visually-hidden">{text}</span>
  {#if pieces.length > 1}<span class="thread"></span>{/if}
  {#each pieces as piece, at (at)}
    {#if piece.width > 0 || pieces.length === 1}
      <span
        class="piece look job {pattern}"
        class:done={block.status === 'done'}
        class:under-way={block.status === 'running' || block.status === 'paused'}
        class:assumed={block.assumed}
        class:late={block.late}
        class:sliver={piece.width < PADDING}
        aria-hidden="true"
        style:left="{piece.left}px"
        style:width="{Math.max(2, piece.width - 1)}px"
      >
        {#if piece.setUp > 0}<span class="look changeover" style:width="{piece.setUp}px"></span>{/if}
        {#if piece.room >= (icon ? ICON - 2 : ID)}
          <span class="words" class:isTall style:left="{piece.indent + 2}px">
            <span class="id">{labelIn(piece.room)}</span>
            <span class="more">
              {#if icon}<Icon name={icon} size={11} />{/if}
              {#if isTall && !block.count && piece.room >= TYPE}<span class="truncate">
                  {block.type}
                </span>{/if}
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
    inset-block: 4px;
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

  .piece.sliver {
    border: 0;
    border-radius: 1px;
    background: color-mix(in srgb, var(--edge) 40%, var(--fill));
  }

  .piece.sliver.done {
    background: color-mix(in srgb, var(--line-strong) 40%, var(--sunken));
  }

  .thread {
    position: absolute;
    inset: 50% 2px auto;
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
    bottom: 3px;
  }

  .words {
    position: absolute;
    inset: 0 1px 1px;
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
