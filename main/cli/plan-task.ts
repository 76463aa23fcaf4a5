import { Clock } from '../../core/calendar/clock'
import { Zone } from '../../core/calendar/zone'
import { buildProblem, type NamedProblem } from '../../core/schedule/problem/build'
import type { Lines, Problem } from '../../core/schedule/problem/problem'
import type { Shop } from '../../core/problem/shop'

/** Milliseconds on a clock that all threads share. */
export interface Period {
  from: number
  to: number
}

/** How often threads pass their best plans on. */
export const SHARING_MS = 200

export const sharedTime = (): number => performance.timeOrigin + performance.now()

export function usedOf({ from, to }: Period): number {
  return to > from ? Math.min(1, (sharedTime() - from) / (to - from)) : 1
}

/** A problem as it crosses to another thread, which has to make the calendars again. */
export interface PortableProblem {
  numbers: Omit<Problem, 'calendars'>
  machines: string[]
  shop: Shop
  origin: number
}

export interface SearchTask {
  problem: PortableProblem
  start: Lines
  seed: number
  until: number
}

/** Either side sends lines that are better than the other knows. To a worker, null says to stop. */
export type SearchMessage = Lines | null

/** `part` is `whole`, or some of its jobs. */
export function portable(part: Problem, { machines, clock }: NamedProblem, shop: Shop): PortableProblem {
  const heavy = { calendars: undefined, jobs: undefined, families: undefined, clock: undefined }
  const numbers = { ...part, ...heavy }
  return { numbers, machines, shop: { ...shop, changeovers: [] }, origin: clock.origin }
}

export function restored({ numbers, machines, shop, origin }: PortableProblem): Problem {
  const { calendars, changeovers } = buildProblem([], {
    objective: numbers.objective,
    shop,
    clock: new Clock(new Zone(shop.zone), origin),
    machines: machines.map((name) => ({ name })),
  })
  return { ...numbers, calendars, changeovers: Object.assign(changeovers, numbers.changeovers) }
}
