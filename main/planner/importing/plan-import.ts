import type { Rate } from '../../../core/estimate/rates'
import { cutIntoDays, MOST_DAYS } from '../../../core/intake/cut-days'
import type { DayContent } from '../../../core/intake/day-content'
import { fileDays } from '../../../core/intake/file-days'
import type { Tally } from '../../../core/intake/overlay'
import { hasColumn } from '../../../core/intake/places'
import type { Shop } from '../../../core/problem/shop'
import type { Layout } from '../../../core/tables/choices'
import type { ReadSettings } from '../../../core/tables/read/read-table'
import type { Content, Reading } from '../../../core/tables/reading'
import type { WorkspaceKind } from '../context'
import type { History } from '../data/history'
import { linkEntry, planMachines, type MachineEntry } from '../data/machine-rows'
import { linksOf, type StoredMachine } from '../data/machines'
import { tooManyDays, withFaults } from './file-faults'
import { stemOf } from './file-stem'
import { placeDays, type Overlap, type Placement } from './place-days'
import { tallyRates } from './plan-rates'
import { planShopRows, type ShopEffect } from './plan-shop'
import { readUpload, type Read, type ReadRequest } from './read-upload'

export interface ImportRequest extends ReadRequest {
  kind: WorkspaceKind
  history: History
  shop: Shop
  importId: number
  dayStart: number
  overlap?: Overlap
  /** For a file without days: how many of its jobs make one day. */
  jobsPerDay?: number
}

/** Why a file that was read cannot go into this workspace as it is. */
export type Obstacle = 'needs-network' | 'needs-shop' | 'needs-links'

export type Effect =
  | { on: 'days'; days: Map<string, DayContent>; undated: boolean; placement: Placement }
  | { on: 'machines'; entries: MachineEntry[]; tally: Tally }
  | { on: 'rates'; rates: Rate[]; tally: Tally }
  | ShopEffect
  | { on: 'queue'; orders: Extract<Content, { layout: 'orders' }>['orders'] }
  | { on: 'nothing'; obstacle: Obstacle | null }

export interface ImportPlan extends Read {
  effect: Effect
}

/** All that importing would do. The preview shows it, and the import saves it. */
export function planImport(request: ImportRequest, settings: ReadSettings): ImportPlan {
  const read = readUpload(request, settings)
  const { content } = read.reading
  const obstacle = obstacleTo(read.reading, request)
  if (!content || obstacle) return { ...read, effect: { on: 'nothing', obstacle } }
  if (content.layout === 'orders') return { ...read, effect: { on: 'queue', orders: content.orders } }
  if (content.layout === 'machines' || content.layout === 'links') {
    const entries = entriesOf(read.reading, content)
    return {
      ...read,
      effect: { on: 'machines', entries, tally: tallyOf(everyMachine(request.history), entries) },
    }
  }
  if (content.layout === 'rates')
    return {
      ...read,
      effect: { on: 'rates', rates: content.rates, tally: tallyRates(content.rates, request.history) },
    }
  if (content.layout === 'shifts' || content.layout === 'changeovers')
    return { ...read, effect: planShopRows(content, request.shop, everyMachine(request.history)) }

  settings.onProgress?.(0, 'Sorting into days')
  const { history, importId, overlap, jobsPerDay, file } = request
  const found = fileDays(read.reading, { links: linksOf(history.machines), dayStart: request.dayStart })
  const undated = found.days.size === 1 ? found.days.get('') : undefined
  if (found.days.size > MOST_DAYS)
    return {
      ...read,
      reading: tooManyDays(read.reading, found.days.size),
      effect: { on: 'nothing', obstacle: null },
    }
  const days = undated && jobsPerDay ? cutIntoDays(undated, jobsPerDay, stemOf(file.name)) : found.days
  const placement = placeDays(history, { days, file: file.name, importId, overlap })
  const effect: Effect = { on: 'days', days, undated: undated !== undefined, placement }
  return { ...read, reading: withFaults(read.reading, found.faults), effect }
}

export function everyMachine({ machines, retired }: History): StoredMachine[] {
  return [...machines, ...retired].sort((a, b) => a.id - b.id)
}

const SHOP_LAYOUTS: Layout[] = ['log', 'orders', 'rates', 'shifts', 'changeovers']

function obstacleTo({ layout }: Reading, { kind, history }: ImportRequest): Obstacle | null {
  if ((layout === 'links' || layout === 'requests') && kind !== 'network') return 'needs-network'
  if (layout && SHOP_LAYOUTS.includes(layout) && kind !== 'shop') return 'needs-shop'
  return layout === 'requests' && linksOf(history.machines).length === 0 ? 'needs-links' : null
}

/** A file without a column of capacities or backlogs leaves them as they are. */
function entriesOf(
  reading: Reading,
  content: Extract<Content, { layout: 'machines' | 'links' }>,
): MachineEntry[] {
  if (content.layout === 'links') return content.links.map(linkEntry)
  const [capacities, backlogs] = [hasColumn(reading, 'capacity'), hasColumn(reading, 'backlog')]
  return content.machines.map(({ name, capacity, backlog, family }) => ({
    name,
    family,
    capacity: capacities ? capacity : undefined,
    backlog: backlogs ? backlog : undefined,
  }))
}

function tallyOf(machines: StoredMachine[], entries: MachineEntry[]): Tally {
  const tally = { added: 0, changed: 0, same: 0 }
  const figures = ({ capacity, backlog, ends, family }: StoredMachine): string =>
    `${capacity} ${backlog} ${ends && ends.length} ${family}`
  for (const { before, after } of planMachines(machines, entries))
    tally[!before ? 'added' : figures(before) === figures(after) ? 'same' : 'changed']++
  return tally
}
