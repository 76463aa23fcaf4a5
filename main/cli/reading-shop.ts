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
const SIDE_LAYOUTS = ['machines', 'links', 'shifts', 'changeovers', 'rates', 'resources'] as const
type SideLayout = (typeof SIDE_LAYOUTS)[number]

/** What the files beside the jobs say. */
export interface Equipment extends Partial<Pick<Shop, 'shifts' | 'changeovers' | 'resources'>> {
  machines: Machine[]
  /** Whether the machines file has no column of capacities, and so says nothing of them. */
  backlogsOnly: boolean
  /** Which of a work centre's columns the machines file has, and so speaks of. */
  centreFields: ('count' | 'needs')[]
  links?: Link[]
  rates?: Rate[]
}

export function sideFiles(flags: ReadingFlags): string[] {
  return SIDE_LAYOUTS.flatMap((layout) => pathsOf(layout, flags))
}

function pathsOf(layout: SideLayout, flags: ReadingFlags): string[] {
  return [flags[layout] ?? []].flat()
}

export function readEquipment(flags: ReadingFlags): Equipment {
  const list = readSide('machines', flags).at(0)
  const links = readSide('links', flags).at(0)?.content.links
  const backlogsOnly = list !== undefined && !hasColumn(list, 'capacity')
  const machines = new Map(linkMachines(links ?? []).map((machine) => [nameKey(machine.name), machine]))
  for (const machine of list?.content.machines ?? []) {
    const link = backlogsOnly ? machines.get(nameKey(machine.name)) : undefined
    machines.set(nameKey(machine.name), { ...machine, capacity: (link ?? machine).capacity })
  }
  return {
    machines: [...machines.values()],
    backlogsOnly: backlogsOnly && !links,
    centreFields: (['count', 'needs'] as const).filter((field) => list && hasColumn(list, field)),
    links,
    shifts: flags.shifts && readSide('shifts', flags).flatMap(({ content }) => content.shifts),
    resources: readSide('resources', flags).at(0)?.content.resources,
    changeovers: readSide('changeovers', flags).at(0)?.content.changeovers,
    rates: readSide('rates', flags).at(0)?.content.rates,
  }
}

/** The shop's resources, work centres and tools: what the flags say, and otherwise what a model remembers. */
export function shopRules(
  { machines, centreFields, resources: listed }: Pick<Equipment, 'machines' | 'centreFields' | 'resources'>,
  flags: ReadingFlags,
  remembered: Partial<Shop> = {},
): Pick<Shop, 'resources' | 'workCentres' | 'tools'> {
  const centres = new Map(remembered.workCentres?.map((centre) => [nameKey(centre.name), centre]))
  for (const machine of machines) {
    const { count, needs } = {
      ...centres.get(nameKey(machine.name)),
      ...Object.fromEntries(centreFields.map((field) => [field, machine[field]])),
    }
    centres.set(nameKey(machine.name), {
      name: machine.name,
      ...(count && { count }),
      ...(needs && { needs }),
    })
  }
  const workCentres = [...centres.values()].filter(({ count, needs }) => count || needs)
  const resources = listed ?? remembered.resources ?? []
  return {
    ...(resources.length > 0 && { resources }),
    ...(workCentres.length > 0 && { workCentres }),
    ...((flags.tools ?? remembered.tools) && { tools: true }),
  }
}

type SideReading<Layout> = Omit<Reading, 'content'> & { content: Extract<Content, { layout: Layout }> }

function readSide<Layout extends SideLayout>(layout: Layout, flags: ReadingFlags): SideReading<Layout>[] {
  const { skipBadRows } = flags
  const choices = Object.fromEntries(SIDE_CHOICES.map((choice) => [choice, flags[choice]]))
  return pathsOf(layout, flags).map(
    (path) => readPath(path, choices, { skipBadRows }, { layouts: [layout] }) as SideReading<Layout>,
  )
}
