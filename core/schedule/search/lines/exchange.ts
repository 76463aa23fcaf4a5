import type { Draft } from './draft'
import type { Line } from './line'

/** The places of a line from `from` up to `to`. An empty block marks a gap between jobs. */
export interface Block {
  line: Line
  from: number
  to: number
}

/**
 * The one kind of move: two blocks change places. Inserting, swapping, moving a batch and swapping two lines'
 * tails are all cases of it. Within one line, `first` ends where `second` begins, or earlier.
 */
export interface Exchange {
  first: Block
  second: Block
}

export function riseOf({ first, second }: Exchange, draft: Draft): number {
  if (first.line !== second.line)
    return riseOfReplacing(first, second, draft) + riseOfReplacing(second, first, draft)
  draft.open(first.line, first.from)
  draft.appendOwn(second.from, second.to)
  draft.appendOwn(first.to, second.from)
  draft.appendOwn(first.from, first.to)
  draft.appendOwn(second.to, first.line.length)
  return draft.rise()
}

function riseOfReplacing(old: Block, fresh: Block, draft: Draft): number {
  draft.open(old.line, old.from)
  draft.append(fresh.line, fresh.from, fresh.to)
  draft.appendOwn(old.to, old.line.length)
  return draft.rise()
}

/** `spare` must have room for every job. */
export function makeExchange({ first, second }: Exchange, spare: Int32Array): void {
  const [firstSize, secondSize] = [first.to - first.from, second.to - second.from]
  for (let k = 0; k < firstSize; k++) spare[k] = first.line.jobs[first.from + k]
  for (let k = 0; k < secondSize; k++) spare[firstSize + k] = second.line.jobs[second.from + k]
  if (first.line === second.line) {
    const { jobs } = first.line
    jobs.copyWithin(first.from + secondSize, first.to, second.from)
    for (let k = 0; k < secondSize; k++) jobs[first.from + k] = spare[firstSize + k]
    for (let k = 0; k < firstSize; k++) jobs[second.to - firstSize + k] = spare[k]
  } else {
    replace(first, spare, firstSize, secondSize)
    replace(second, spare, 0, firstSize)
    second.line.retime(second.from)
  }
  first.line.retime(first.from)
}

function replace({ line, from, to }: Block, source: Int32Array, start: number, size: number): void {
  if (size !== to - from) line.jobs.copyWithin(from + size, to, line.length)
  for (let k = 0; k < size; k++) line.jobs[from + k] = source[start + k]
  line.length += size - (to - from)
}
