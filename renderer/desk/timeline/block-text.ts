import { formatCount, formatMinutes } from '../../shared/format'
import { jobName } from '../../shared/job-name'
import { formatSpan, formatWhen } from '../../shared/wall-time'
import { statusName } from '../wording'
import type { ShownBlock } from './preview'

/** The mean width of a character in a block's label, in the widest of the usual fonts. */
const LETTER_PIXELS = 7.2

/** As much of its order's id as fits. Ids differ at their ends, so "WO-44189/10" is "WO-44189", "44189" or "189". */
export function shortId(id: string, pixels: number): string {
  const order = id.replace(/\/\d+$/, '')
  const number = /\d+$/.exec(order)?.[0]
  const room = Math.floor(pixels / LETTER_PIXELS)
  const forms = number ? [order, number, number.slice(-3)] : [order]
  return forms.find(({ length }) => length <= room) ?? (room >= 3 ? `${order.slice(0, room - 1)}…` : '')
}

/** All that a block's look says, in words. */
export function blockText(block: ShownBlock, now: number): string {
  const { count, from, to, runFrom, family, type, delay } = block
  return [
    count ? `${formatCount(count, 'job')} from ${block.id} on` : jobName(block),
    formatSpan(from, to, now),
    block.part ? 'the part made here' : statusName(block.status, block.assumed).toLowerCase(),
    block.overrunning && 'over its time, so its end is only expected',
    family && !count && !type?.startsWith(family) && `family ${family}`,
    runFrom !== undefined && `changeover until ${formatWhen(runFrom, from)}`,
    block.late && 'late',
    block.pinned && 'pinned',
    block.stuck && 'cannot be finished',
    delay && `would end ${formatMinutes(Math.abs(delay))} ${delay > 0 ? 'later' : 'sooner'}`,
  ]
    .filter(Boolean)
    .join(', ')
}
