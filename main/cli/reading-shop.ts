import type { Rate } from '../../core/estimate/rates'
import { hasColumn } from '../../core/intake/places'
import type { Machine } from '../../core/problem/job'
import { nameKey } from '../../core/problem/names'
import type { Shop } from '../../core/problem/shop'
import { linkMachines, type Link } from '../../core/problem/link'
import type { Content, Reading } from '../../core/tables/reading'
import { readPath, SIDE_CHOICES } from './reading-file'
import type { ReadingFlags } from './reading-flags'

/** Each has a flag of its layout's name. */
const SIDE_LAYOUTS = ['machines', 'links', 'shifts', 'changeovers', 'rates'] as const
type SideLayout = (typeof SIDE_LAYOUTS)[number]

/** What the files beside the jobs say. */
export interface Equipment extends Partial<Pick<Shop, 'shifts' | 'changeovers'>> {
  machines: Machine[]
  /** Whether the machines file has no column of capacities, and so says nothing of them. */
  backlogsOnly: boolean
  links?: Link[]
  rates?: Rate[]
}

export function sideFiles(flags: ReadingFlags): string[] {
  return SIDE_LAYOUTS.flatMap((layout) => flags[layout] ?? [])
}

export function readEquipment(flags: ReadingFlags): Equipment {
  const list = readSide('machines', flags)
  const links = readSide('links', flags)?.content.links
  const backlogsOnly = list !== undefined && !hasColumn(list, 'capacity')
  const machines = new Map(linkMachines(links ?? []).map((machine) => [nameKey(machine.name), machine]))
  for (const machine of list?.content.machines ?? []) {
    const link = backlogsOnly ? machines.get(nameKey(machine.name)) : undefined
    machines.set(nameKey(machine.name), { ...machine, capacity: (link ?? machine).capacity })
  }
  return {
    machines: [...machines.values()],
    backlogsOnly: backlogsOnly && !links,
    links,
    shifts: readSide('shifts', flags)?.content.shifts,
    changeovers: readSide('changeovers', flags)?.content.changeovers,
    rates: readSide('rates', flags)?.content.rates,
  }
}

type SideReading<Layout> = Omit<Reading, 'content'> & { content: Extract<Content, { layout: Layout }> }

function readSide<Layout extends SideLayout>(
  layout: Layout,
  flags: ReadingFlags,
): SideReading<Layout> | undefined {
  const { [layout]: path, skipBadRows } = flags
  if (path === undefined) return undefined
  const choices = Object.fromEntries(SIDE_CHOICES.map((choice) => [choice, flags[choice]]))
  return readPath(path, choices, { skipBadRows }, { layouts: [layout] }) as SideReading<Layout>
}
