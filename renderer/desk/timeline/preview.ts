import { formatCount, formatMinutes } from '../../shared/format'
import type { Block, KnockOn, TimelineRow } from '../types'

/** `delay` is the minutes by which the change that is being considered would put off its end. */
export type ShownBlock = Block & { delay?: number }

/** What a proposal or a move would do to the other jobs. */
export interface KnockOnPreview {
  knockOn: KnockOn
  /**
   * Whether the jobs are drawn where they would go. Otherwise they are only marked, since an answer that nobody
   * has asked for must not pass for the plan.
   */
  redraws: boolean
}

/** A row as the preview shows it. One that is not touched stays the same object, and so is not drawn again. */
export function previewed(row: TimelineRow, { knockOn, redraws }: KnockOnPreview): TimelineRow {
  const moved = new Map(knockOn.blocks.map((block) => [block.job, block]))
  const isMoved = ({ job, part, count }: Block): boolean => !part && !count && moved.has(job)
  const arriving = knockOn.blocks.filter(({ machine }) => machine === row.machine)
  if (arriving.length === 0 && !row.blocks.some(isMoved)) return row
  // A block that stands for several waiting jobs cannot be taken apart.
  const isJoined = row.blocks.some(({ count, status }) => count && status === 'waiting')
  const blocks: ShownBlock[] =
    redraws && !isJoined
      ? [...row.blocks.filter((block) => !isMoved(block)), ...arriving].sort((a, b) => a.from - b.from)
      : row.blocks.map((block) => (isMoved(block) ? { ...block, delay: moved.get(block.job)?.delay } : block))
  return { ...row, blocks }
}

export function knockOnText({ delayed, longestDelay }: KnockOn): string {
  if (delayed === 0) return 'It pushes no job back.'
  return `${formatCount(delayed, 'job')} marked » would end ${delayed > 1 ? 'up to ' : ''}${formatMinutes(longestDelay)} later.`
}
