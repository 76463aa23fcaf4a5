<!-- @component One machine's time: closed hours, downtime and jobs. -->
<script lang="ts">
  import type { TimelineRow } from '../types'
  import { downtimeText } from '../wording'
  import type { FamilyLook } from './family-looks'
  import JobBlock from './JobBlock.svelte'
  import { pausesOf } from './pieces'
  import type { TimeWindow } from './time-window.svelte'

  interface Props {
    row: TimelineRow
    window: TimeWindow
    now: number
    isTall: boolean
    lookOf: (family: string) => FamilyLook
    job?: number
    /** The orders that are selected and pointed at, each by its first job. */
    order?: number
    pointed?: number
    /** Whether the jobs of other orders than the selected one are drawn faint. */
    mutesOthers: boolean
  }
  let { row, window, now, isTall, lookOf, job, order, pointed, mutesOthers }: Props = $props()

  const pauses = $derived(pausesOf(row.closed, row.down))
  const blocks = $derived(row.blocks.filter((block) => window.shows(block)))
</script>

{#each row.closed as span (span.from)}
  {@const { left, width } = window.boxOf(span)}
  <span class="look closed" style:left="{left}px" style:width="{width}px"></span>
{/each}
{#each row.down as downtime (downtime.id)}
  {@const { left, width } = window.boxOf({ from: downtime.from, to: downtime.to ?? Infinity })}
  <span
    class="look down"
    aria-hidden="true"
    title={downtimeText(downtime, now)}
    style:left="{left}px"
    style:width="{width}px"
  >
    {#if width > 50}<span class="truncate" style:margin-left="{Math.max(0, -left) + 6}px">
        Down{downtime.reason ? `: ${downtime.reason}` : ''}
      </span>{/if}
  </span>
{/each}
{#each blocks as block (block.part ? `${block.job} ${block.from} ${block.to}` : block.job)}
  <JobBlock
    {block}
    {pauses}
    {window}
    {now}
    {isTall}
    look={lookOf(block.family ?? '')}
    isSelected={block.job === job && !block.part}
    isLit={block.order === order || block.order === pointed}
    isMuted={mutesOthers && order !== undefined && block.order !== order}
  />
{/each}

<style>
  .look {
    position: absolute;
    inset-block: 0;
  }

  .down {
    display: flex;
    align-items: center;
  }

  .down span {
    z-index: 1;
    margin-inline: 6px;
    padding-inline: 3px;
    border-radius: 3px;
    background: var(--bad-soft);
    color: var(--bad);
    font-size: var(--text-xs);
    font-weight: 500;
  }
</style>
