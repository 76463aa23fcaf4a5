import type { ClockDesk } from '../../../core/desk/desk'
import type { Step } from '../../../core/events/steps'
import type { Reader, Transaction } from '../../store/store'

interface DeskDay {
  id: number
  /** The step that opened it, if it is a day on the clock. */
  opening: number | null
}

/** Oldest first. The last is the open one. */
export function deskDays(reader: Reader): DeskDay[] {
  return reader.all<DeskDay>('SELECT id, opening FROM desk_days ORDER BY id')
}

/** The id of the event that opened a day on the clock. Null for any other day. */
export function firstEventOf(reader: Reader, day: number): number | null {
  const opened = reader.get<{ id: number }>(
    `SELECT id FROM events WHERE id >= (SELECT opening FROM desk_days WHERE id = ?) AND kind = 'opened'
     ORDER BY id LIMIT 1`,
    [day],
  )
  return opened?.id ?? null
}

/** The step that opened a day by closing one on the clock. */
export function closingBefore(reader: Reader, day: number): Step | null {
  const closing = reader.get<{ id: number }>(
    `SELECT id FROM events WHERE id = (SELECT opening FROM desk_days WHERE id = ?) AND kind = 'reported'`,
    [day],
  )
  return closing ? { step: closing.id, what: 'Day closed' } : null
}

/** Makes the desk's day the last one, which takes a later day away when its opening has been undone. */
export function saveOpenDay(
  transaction: Transaction,
  { state: { day, floor } }: ClockDesk,
  today: string,
): void {
  if (!day) return
  const date = floor.date || today
  const last = transaction.get<{ id: number; date: string }>(
    'SELECT id, date FROM desk_days ORDER BY id DESC LIMIT 1',
  )
  if (last?.id === day.id && last.date === date) return
  transaction.run('DELETE FROM desk_days WHERE id >= ?', [day.id])
  transaction.run('INSERT INTO desk_days (id, date, opening) VALUES (?, ?, ?)', [day.id, date, day.opening])
}
