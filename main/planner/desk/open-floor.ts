import { Zone } from '../../../core/calendar/zone'
import { ClockDesk, type ClockNow } from '../../../core/desk/desk'
import type { Draft } from '../../../core/desk/drafting/draft'
import type { Recorded } from '../../../core/events/events'
import type { Step } from '../../../core/events/steps'
import { InputError } from '../../../core/problem/input-error'
import type { Job } from '../../../core/problem/job'
import { momentText } from '../../../core/problem/job-fields'
import type { Sliced } from '../../../core/problem/sliced'
import { wordsFor } from '../../../core/words/words'
import type { Reader, Transaction } from '../../store/store'
import type { Context } from '../context'
import { listMachines, namerOf, type StoredMachine } from '../data/machines'
import { currentRecords, recordsStamp } from '../data/records'
import { dayStartHour } from '../data/settings'
import {
  clockStandsAt,
  isOnClock,
  shopInstant,
  shopSettingsFrom,
  shopSettingsVersion,
} from '../data/shop-settings'
import { keptDesk } from '../events/kept'
import { lastEventId, machinesFor, nextJobNumber, readEvents, readJobs } from '../events/stored-events'
import { activeModel, activeModelId } from '../training/models'
import { departedFinder } from './departed'

const { compare } = new Intl.Collator('en', { numeric: true })

/** The desk on the clock with what the workspace knows of it. */
export interface OpenFloor {
  desk: ClockDesk
  machines: StoredMachine[]
  model: number | null
}

export const {
  open: openFloor,
  ready: readyFloor,
  inTurn: atFloor,
  forget: forgetFloor,
} = keptDesk<OpenFloor>({
  check: requireClock,
  madeFor: (context) => {
    const { store } = context
    const isControlled = clockStandsAt(store) !== null
    return [
      isControlled,
      activeModelId(store),
      shopSettingsVersion(store),
      listMachines(store),
      recordsStamp(context),
    ]
  },
  read: (context) => readFloor(context, deskDays(context.store).at(-1)?.id ?? 0),
  prepare: ({ desk }, context) => desk.prepare(clockNow(context, desk).instant),
})

export function clockNow(context: Context, { setting: { zone } }: ClockDesk): ClockNow {
  const instant = shopInstant(context.store, zone, context.now())
  return { instant, date: momentText(zone.wallOf(instant) - 3600 * dayStartHour(context.store)).slice(0, 10) }
}

/** The floor as it stands now, to read or to try something on. */
export async function presentFloor(context: Context): Promise<OpenFloor & { present: Draft; now: ClockNow }> {
  const open = await readyFloor(context)
  const now = clockNow(context, open.desk)
  return { ...open, now, present: open.desk.present(now.instant) }
}

function requireClock({ store }: Context): void {
  if (!isOnClock(store))
    throw new InputError(
      'This workspace does not run on the clock.',
      'A shop can switch it on, on the Data screen.',
    )
}

/**
 * A desk from the opening of a day on, up to the event `before` or to the last. It is empty if that day has no
 * clock. `alsoNamed` are jobs that it is about to be given.
 */
export function* readFloor(
  context: Context,
  day: number,
  { before = Number.MAX_SAFE_INTEGER, alsoNamed = new Map<number, Job>() } = {},
): Sliced<OpenFloor> {
  const { store } = context
  const stored = listMachines(store)
  const [nameOf, from] = [namerOf(stored), firstEventOf(store, day)]
  const events = from === null ? [] : yield* readEvents(store, { from, before }, nameOf)
  const jobs = new Map([...alsoNamed, ...(yield* readJobs(store, events, nameOf))])
  const machines = machinesFor(stored, jobs.values())
  yield
  const shops = shopSettingsFrom(store, firstShop(events) ?? shopSettingsVersion(store))
  const { zone, objective, moves, tools, frozenMinutes, odds } = shops[shops.length - 1]
  const active = yield* activeModel(context)
  yield
  const records = currentRecords(context)
  yield
  const desk = new ClockDesk(
    {
      zone: new Zone(zone),
      shops,
      // Those that the user listed come in that order, and then the others by name.
      machines: machines.toSorted(
        (a, b) => Number(b.listed) - Number(a.listed) || (a.listed ? 0 : compare(a.name, b.name)),
      ),
      objective,
      moves,
      tools,
      frozenMinutes,
      isControlled: clockStandsAt(store) !== null,
      odds,
      model: active?.clock ?? null,
      words: wordsFor('shop'),
      records,
    },
    {
      events,
      jobs,
      nextJob: nextJobNumber(store),
      revision: lastEventId(store),
      lastDay: day,
      closing: closingBefore(store, day),
      findDeparted: departedFinder(store, day, nameOf),
    },
  )
  return { desk, machines, model: active?.id ?? null }
}

function firstShop(events: readonly Recorded[]): number | undefined {
  for (const { event } of events) if (event.kind === 'planned') return event.change.shop
  return undefined
}

interface DeskDay {
  id: number
  /** The step that opened it, if it is a day on the clock. */
  opening: number | null
}

/** Oldest first. The last is the open one. */
function deskDays(reader: Reader): DeskDay[] {
  return reader.all<DeskDay>('SELECT id, opening FROM desk_days ORDER BY id')
}

/** The id of the event that opened a day on the clock. Null for any other day. */
function firstEventOf(reader: Reader, day: number): number | null {
  const opened = reader.get<{ id: number }>(
    `SELECT id FROM events WHERE id >= (SELECT opening FROM desk_days WHERE id = ?) AND kind = 'opened'
     ORDER BY id LIMIT 1`,
    [day],
  )
  return opened?.id ?? null
}

/** The step that opened a day by closing one on the clock. */
function closingBefore(reader: Reader, day: number): Step | null {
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
