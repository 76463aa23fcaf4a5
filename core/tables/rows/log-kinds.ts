import type { Mapping } from '../columns/mapping'
import type { LogEntry, LostTime } from '../reading'
import type { Cell } from '../sheet'
import { orderState } from '../values/order-state'
import { kindOfStatus, kindOfType } from '../values/row-kind'
import { optionalName } from './names'

type Kind = Pick<LogEntry, 'status' | 'kind'>

/** Reads whether a row of a log records work, by the words of its status and its type. */
export function kindReader(mapping: Mapping): (cells: Cell[], type: string | undefined) => Kind {
  const column = mapping.column('status')
  const known = new Map<string, Kind>()
  return (cells, type = '') => {
    const status = optionalName(cells, column)
    const key = status ? `${status}\n${type}` : type
    let found = known.get(key)
    if (!found) {
      const kind = lostTime(status, type)
      known.set(key, (found = { ...(status && { status }), ...(kind && { kind }) }))
    }
    return found
  }
}

function lostTime(status: string, type: string): LostTime | undefined {
  const [byStatus, byType] = [kindOfStatus(status), kindOfType(type)]
  // A changeover is often booked as a stop with its own name.
  if (byType === 'changeover' || (byStatus === 'stop' && kindOfStatus(type) === 'changeover'))
    return 'changeover'
  const kind = byStatus ?? byType
  if (kind) return kind === 'work' ? undefined : kind
  // Time that has a status, and in which nothing was made, was lost.
  return status && !type && !orderState(status) ? 'stop' : undefined
}
