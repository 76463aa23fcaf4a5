// The people, tools, assemblies and waits of a generated floor.
import type { Job } from '../../core/problem/job'
import type { Random } from '../../core/problem/random'
import type { ShiftRow, Shop } from '../../core/problem/shop'

export interface FloorNeeds {
  /** Of three crews one is scarce. Only the quickest option of some steps needs it. */
  crews?: boolean
  /** There are so many people, and each job needs one of 3 to 5 of them. With shifts, they have their own. */
  people?: number
  /** There are so many tools, and each step of a product needs one. */
  tools?: number
  /** Of an order with three steps or more, the first two are parts that the third joins. */
  assemblies?: boolean
  /** Some steps are followed by a wait. */
  waits?: boolean
}

export interface RouteStep {
  options: { machine: string; minutes: number; needs?: string }[]
  details: Pick<Job, 'needs' | 'after' | 'wait'>
}

export const dailyShift = (from: number, to: number, machine?: string): ShiftRow => ({
  machine,
  days: [0, 1, 2, 3, 4, 5, 6],
  hours: { from: 60 * from, to: 60 * to },
})

const names = (prefix: string, count = 0) => Array.from({ length: count }, (_, k) => `${prefix} ${k + 1}`)

export function addToRoutes(kind: FloorNeeds, routes: RouteStep[][], random: Random): void {
  const tools = names('Mould', kind.tools)
  routes.flat().forEach(({ options, details }, k) => {
    const able = names('Person', kind.people)
      .map((name) => ({ name, key: random() }))
      .sort((a, b) => a.key - b.key)
      .slice(0, 3 + Math.floor(3 * random()))
    const needs = [able.map(({ name }) => name).join('|'), tools[k % tools.length]].filter(Boolean)
    if (needs.length > 0) details.needs = needs.join('; ')
    if (kind.waits && random() < 0.3) details.wait = Math.round(15 + 75 * random())
    if (kind.crews) {
      for (const option of options) option.needs = k % 3 === 0 ? '0.5 Helper' : 'Operator'
      if (random() < 0.6) options.reduce((a, b) => (b.minutes < a.minutes ? b : a)).needs = 'Specialist'
    }
  })
  for (const [, part, join] of routes)
    if (kind.assemblies && join) [part.details.after, join.details.after] = ['-', '1;2']
}

export function withResources(kind: FloorNeeds & { shifts?: boolean }, shop: Shop, machines: number): Shop {
  const people = names('Person', kind.people)
  const resources = [...people, ...names('Mould', kind.tools)].map((name) => ({ name, count: 1 }))
  const shifts = [...shop.shifts]
  if (kind.shifts) shifts.push(...people.map((name, p) => dailyShift(p % 3 ? 7 : 9, p % 3 ? 18 : 23, name)))
  if (kind.crews) {
    const [half, quarter] = [2, 4].map((parts) => Math.ceil(machines / parts))
    resources.push({ name: 'Operator', count: machines }, { name: 'Helper', count: half })
    resources.push({ name: 'Specialist', count: quarter })
    shifts.push(dailyShift(6, 15, 'Operator'), { ...dailyShift(15, 6, 'Operator'), count: half })
  }
  return resources.length > 0 ? { ...shop, shifts, resources } : shop
}

/** The minutes that the people together, or the busiest tool, need for these jobs on their quickest machines. */
export function busiestResource(kind: FloorNeeds, jobs: Iterable<Job>): number {
  const byTool = new Map<string, number>()
  let total = 0
  for (const { options, needs } of jobs) {
    const least = Math.min(...options.map(({ amounts }) => amounts[0].load))
    const [tool] = needs?.match(/Mould \d+/) ?? []
    if (tool) byTool.set(tool, (byTool.get(tool) ?? 0) + least)
    total += least
  }
  return Math.max(total / (kind.people || Infinity), ...byTool.values())
}
