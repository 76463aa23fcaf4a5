import { nameKey } from '../problem/names'
import { familyFinder } from './families'
import { stepName, type RunTimes } from './run-times'

/** A new type, and the known one whose times and route it takes. */
export interface LikeType {
  type: string
  like: string
}

/** Whether the table has times or a route under this name. */
export function hasType({ types, routes = [] }: RunTimes, name: string): boolean {
  return [...routes, ...types].some(({ type }) => nameKey(type) === nameKey(name))
}

/** The table with a copy for each new type. A type that has times of its own by now keeps them. */
export function withLikeTypes(table: RunTimes, likes: readonly LikeType[]): RunTimes {
  return likes.reduce((before, { type, like }) => {
    if (hasType(before, type)) return before
    const route = before.routes?.find((known) => nameKey(known.type) === nameKey(like))
    const names = new Map([
      [nameKey(like), type],
      ...(route?.steps ?? []).map(
        ({ step }) => [nameKey(stepName(like, step)), stepName(type, step)] as const,
      ),
    ])
    const copies = before.types.flatMap((times) => {
      const name = names.get(nameKey(times.type))
      return name ? { ...times, type: name, cells: times.cells.map((cell) => ({ ...cell, rows: 0 })) } : []
    })
    const family = familyFinder(before.families)(like)
    const copied = {
      ...before,
      types: [...before.types, ...copies],
      ...(family && { families: [{ type, family }, ...(before.families ?? [])] }),
    }
    return route ? { ...copied, routes: [...(before.routes ?? []), { ...route, type }] } : copied
  }, table)
}
