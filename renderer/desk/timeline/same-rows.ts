import type { TimelineRow } from '../types'

function keeper<Item>(known: readonly Item[]): (item: Item) => Item {
  const byContents = new Map(known.map((item) => [JSON.stringify(item), item]))
  return (item) => byContents.get(JSON.stringify(item)) ?? item
}

/** The new rows, with the old objects wherever a row or a block is unchanged, so that it is not drawn again. */
export function keepSameRows(before: readonly TimelineRow[], after: readonly TimelineRow[]): TimelineRow[] {
  const [sameRow, sameBlock] = [keeper(before), keeper(before.flatMap(({ blocks }) => blocks))]
  return after.map((row) => sameRow({ ...row, blocks: row.blocks.map(sameBlock) }))
}
