import type { Rate } from '../../../core/estimate/rates'
import type { Tally } from '../../../core/intake/overlay'
import { InputError } from '../../../core/problem/input-error'
import type { OnProgress } from '../../../core/problem/progress'
import type { ShiftRow } from '../../../core/problem/shop'
import type { Choices, Layout } from '../../../core/tables/choices'
import type { Reading } from '../../../core/tables/reading'
import type { MachineEntry } from '../data/machine-rows'
import { revisionOf } from '../data/revise'
import type { Revision } from '../data/save-revision'
import type { ShopRows } from '../data/shop/tables'
import { headersKey } from './mappings'
import { planImport, type ImportRequest, type Obstacle } from './plan-import'

/** An import that has passed every check, and only needs saving. */
export interface PreparedImport extends Tally {
  id: number
  file: string
  sheet: string | null
  layout: Layout
  skipped: number
  days: number
  headers: string
  choices: Choices
  /** Null when the file holds nothing new. */
  change:
    | { revision: Revision; suggestedShifts: ShiftRow[] }
    | { entries: MachineEntry[]; rates?: Rate[]; shopRows?: ShopRows }
    | null
}

const OBSTACLES: Record<Obstacle, [cause: string, remedy: string]> = {
  'needs-network': [
    'Links and requests belong in a network workspace.',
    'Make one, and import the file there.',
  ],
  'needs-shop': [
    'Work logs, orders, rates, shifts and changeovers belong in a shop workspace.',
    'Make one, and import the file there.',
  ],
  'needs-links': ['The network has no links for these requests to go over.', 'Import its links first.'],
}

export function prepareImport(
  request: ImportRequest & { skipBadRows: boolean },
  onProgress?: OnProgress,
): PreparedImport {
  const { reading, choices, effect } = planImport(request, { onProgress })
  const { file, sheet = null, layout } = reading
  if (effect.on === 'nothing' && effect.obstacle)
    throw new InputError(...OBSTACLES[effect.obstacle], { file })
  requireSound(reading, request.skipBadRows)
  if (!layout || effect.on === 'nothing' || effect.on === 'queue')
    throw new InputError('These are new jobs, not past ones.', "Add them to today's queue.", { file })

  const headers = headersKey(reading.columns.map(({ header }) => header))
  const about = { id: request.importId, file, sheet, layout, skipped: reading.rows.bad, headers, choices }
  if (effect.on === 'machines') {
    const { tally, entries } = effect
    return { ...about, ...tally, days: 0, change: tally.added + tally.changed ? { entries } : null }
  }
  if (effect.on === 'shop') {
    const { tally, brought, newMachines } = effect
    const change = { entries: newMachines.map((name) => ({ name })), shopRows: brought }
    return { ...about, ...tally, days: 0, change: tally.added + tally.changed ? change : null }
  }
  if (effect.on === 'rates') {
    const { tally, rates } = effect
    const entries = [...new Set(rates.map(({ machine }) => machine))].map((name) => ({ name }))
    return { ...about, ...tally, days: 0, change: tally.added + tally.changed ? { entries, rates } : null }
  }

  const { added, changed, same, overlap, parts, batches } = effect.placement
  if (!overlap)
    throw new InputError(
      'Some of its days are here already, with other jobs.',
      'Say whether to add to them, replace them or keep both.',
      { file },
    )
  const change =
    added + changed
      ? {
          revision: revisionOf(request.history, parts, batches, onProgress),
          suggestedShifts: reading.understanding?.shifts ?? [],
        }
      : null
  return { ...about, added, changed, same, days: parts.size, change }
}

/** Throws the first question or problem that stands in the way. */
export function requireSound({ file, questions, faults, rows }: Reading, skipBadRows: boolean): void {
  const [fault] = [...questions, ...(skipBadRows && rows.good > 0 ? [] : faults.slice(0, 1))]
  if (fault) throw new InputError(fault.cause, fault.remedy, fault.place)
  if (rows.good === 0)
    throw new InputError('There are no rows to import.', 'Check the sheet, the header row and the filters.', {
      file,
    })
}
