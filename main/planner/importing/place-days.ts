import type { DayContent } from '../../../core/intake/day-content'
import { areAlike, overlay, type Tally } from '../../../core/intake/overlay'
import { packBatch, type Batch } from '../data/batches/batch'
import { DayContents } from '../data/day-contents'
import type { History, StoredDay } from '../data/history'
import { claimLabel } from '../data/past-days'
import type { NewParts } from '../data/revise'
import { stemOf } from './file-stem'

/** What to do with a file's day when the workspace has a day of that name. */
export const OVERLAPS = ['merge', 'replace', 'apart'] as const
export type Overlap = (typeof OVERLAPS)[number]

export interface Placement extends Tally {
  parts: NewParts
  batches: Batch[]
  /** How many of the file's days the workspace has already. */
  sharedDays: number
  /** The jobs that were there, and give way to the file's. */
  replaced: number
  /** Null when the shared days have so little in common that only the user can say what is meant. */
  overlap: Overlap | null
  /** The ways that suit this file. Days of different kinds cannot be merged. */
  overlaps: Overlap[]
}

interface Incoming {
  /** By label. The one day of a file without days has the empty label. */
  days: Map<string, DayContent>
  file: string
  importId: number
  overlap?: Overlap
}

/** Works out where a file's days go, and what they add to the days that are there. */
export function placeDays(history: History, { days, file, importId, overlap: chosen }: Incoming): Placement {
  const contents = new DayContents(history)
  const stored = new Map(history.days.map((day) => [day.label, day]))
  const compared = Array.from(days, ([given, content]) => {
    const batch = packBatch(content)
    const label = given || labelOfUndated(history, batch, file)
    const there = stored.get(label)
    return { label, batch, there, tally: there && tallyAgainst(there, batch, contents) }
  })

  const shared = compared.flatMap(({ there, batch, tally }) =>
    there && tally ? [{ there, batch, tally }] : [],
  )
  const mergeable = shared.every(({ there, batch }) => contents.shown(there)[0].kind === batch.kind)
  const overlaps = OVERLAPS.filter((way) => mergeable || way !== 'merge')
  const same = sum(shared, ({ tally }) => tally.same)
  const alike =
    mergeable &&
    areAlike(
      same,
      sum(shared, ({ there, batch }) => Math.min(there.jobs, batch.jobs)),
    )
  const obvious = alike ? 'merge' : days.has('') ? 'apart' : null
  const overlap = chosen && overlaps.includes(chosen) ? chosen : obvious

  const taken = new Set([...stored.keys(), ...compared.map(({ label }) => label)])
  const placement: Placement = {
    ...{ parts: new Map(), batches: compared.map(({ batch }) => batch), sharedDays: shared.length },
    ...{ added: 0, changed: 0, same: 0, replaced: 0, overlap, overlaps },
  }
  for (const { label, batch, there, tally } of compared) {
    const part = { importId, digest: batch.digest, replaces: there !== undefined && overlap === 'replace' }
    const joined = overlap === 'apart' ? undefined : there
    placement.parts.set(there && !joined ? claimLabel(taken, label) : label, [...(joined?.parts ?? []), part])
    if (joined && part.replaces) placement.replaced += joined.jobs
    if (!joined || !tally || part.replaces) placement.added += batch.jobs
    else for (const count of ['added', 'changed', 'same'] as const) placement[count] += tally[count]
  }
  return placement
}

/** The file's name, unless the very same jobs came before under another. */
function labelOfUndated({ days }: History, { digest }: Batch, file: string): string {
  const twin = days.find(({ parts }) => parts.some((part) => part.digest === digest))
  return twin?.label ?? stemOf(file)
}

function tallyAgainst(there: StoredDay, batch: Batch, contents: DayContents): Tally {
  if (contents.shown(there).at(-1)?.digest === batch.digest) return { added: 0, changed: 0, same: batch.jobs }
  return overlay(contents.of(there), contents.unpack(batch, there.label)).tally
}

function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0)
}
