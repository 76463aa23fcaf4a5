import { z } from 'zod'
import { nameKey } from '../../../core/problem/names'
import type { SqlValue } from '../../store/store'
import { machineFinder, type StoredMachine } from '../data/machines'
import { nameSchema, numberSchema } from '../events/inputs'
import { searchText } from '../events/stored-events'

const GROUPS = {
  assignments: `kind = 'assigned'`,
  overrides: `(kind = 'moved' OR (kind = 'assigned' AND detail -> 'choice' <> detail -> 'recommended'))`,
  corrections: `kind IN ('moved', 'finished', 'cancelled', 'undone', 'redone', 'retracted', 'changed', 'pinned', 'replanned')`,
  machines: `kind IN ('down', 'up', 'capacity')`,
  fallback: `(kind IN ('forced', 'resumed') OR guard = 'fallen-back')`,
}

export const filterSchema = z.object({
  search: z.string().max(200).default(''),
  day: numberSchema.optional(),
  /** Only events with a larger id. */
  after: z.int().min(0).optional(),
  machine: nameSchema.optional(),
  group: z.enum(Object.keys(GROUPS) as (keyof typeof GROUPS)[]).optional(),
})

export type Filter = z.output<typeof filterSchema>

/** The condition on the events table. The user's text goes only into its values. */
export function conditionOf(
  { search, day, after, machine, group }: Filter,
  machines: readonly StoredMachine[],
): { where: string; values: SqlValue[] } {
  const [parts, values] = [[`kind <> 'planned'`], [] as SqlValue[]]
  const onMachine = (names: string[]): string => {
    values.push(JSON.stringify(names.map((name) => ` ${nameKey(name)} `)))
    return 'EXISTS (SELECT 1 FROM json_each(?) WHERE instr(machines, value))'
  }

  if (day !== undefined) {
    parts.push('day = ?')
    values.push(day)
  }
  if (after !== undefined) {
    parts.push('id > ?')
    values.push(after)
  }
  if (group) parts.push(GROUPS[group])
  if (machine !== undefined) {
    const known = machineFinder(machines)(machine)
    parts.push(onMachine(known ? [known.name, ...known.formerNames] : [machine]))
  }
  for (const word of searchText(search).split(/\s+/).filter(Boolean)) {
    // An event's text has the name that its machine had then, and the log shows the name that it has now.
    const former = machines.flatMap(({ name, formerNames }) =>
      searchText(name).includes(word) ? formerNames : [],
    )
    values.push(word)
    parts.push(former.length ? `(instr(text, ?) OR ${onMachine(former)})` : 'instr(text, ?)')
  }
  return { where: parts.join(' AND '), values }
}
