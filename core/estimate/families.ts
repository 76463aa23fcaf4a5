import type { Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import type { LogRow } from '../problem/work-log'
import type { TypeFamily } from './run-times'

/** A type belongs to a family if this share of its jobs do. Otherwise the family is the order's, as a colour is. */
const USUAL = 0.9

/** The family that each type nearly always has in a log, so that a new order need not name it. */
export function learnFamilies(jobs: readonly LogRow[]): TypeFamily[] {
  const named = jobs.filter(({ family }) => family !== undefined)
  return [...groupBy(named, ({ product, type }) => nameKey(product ?? type)).values()].flatMap((own) => {
    const most = [...groupBy(own, ({ family = '' }) => nameKey(family)).values()].reduce((a, b) =>
      b.length > a.length ? b : a,
    )
    const [{ product, type, family }] = most
    return family && most.length >= USUAL * own.length ? { type: product ?? type, family } : []
  })
}

export function familyFinder(families: readonly TypeFamily[] = []): (type: string) => string | undefined {
  const byType = new Map(families.map(({ type, family }) => [nameKey(type), family]))
  return (type) => (byType.size > 0 ? byType.get(nameKey(type)) : undefined)
}

/** The day with its type's family for each job that names none. */
export function withFamilies(day: Day, families: readonly TypeFamily[] = []): Day {
  if (families.length === 0) return day
  const familyOf = familyFinder(families)
  const family = day.details.family.slice()
  day.details.type.forEach((type, t) => {
    const usual = type === undefined ? undefined : familyOf(type)
    if (usual !== undefined) family[t] ??= usual
  })
  return { ...day, details: { ...day.details, family } }
}
