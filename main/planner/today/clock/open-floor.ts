import { setImmediate } from 'node:timers/promises'
import { Zone } from '../../../../core/calendar/zone'
import { ClockDesk, type ClockNow } from '../../../../core/desk/clock/clock-desk'
import type { Draft } from '../../../../core/desk/clock/drafting/draft'
import type { Recorded } from '../../../../core/desk/day/events'
import { InputError } from '../../../../core/problem/input-error'
import type { Job } from '../../../../core/problem/job'
import { momentText } from '../../../../core/problem/job-fields'
import { wordsFor } from '../../../../core/words/words'
import type { Context } from '../../context'
import { listMachines, namerOf, type StoredMachine } from '../../data/machines'
import { dayStartHour } from '../../data/settings'
import { isOnClock, shopInstant, shopSettingsFrom, shopSettingsVersion } from '../../data/shop-settings'
import { activeModel, activeModelId } from '../../training/models'
import { keptWhile } from '../kept'
import { machinesFor } from '../open-day'
import type { Sliced } from '../slices'
import { lastEventId, nextJobNumber, readEvents, readJobs } from '../stored-events'
import { closingBefore, deskDays, firstEventOf } from './stored-days'

const LONG_DAY_JOBS = 1000

const { compare } = new Intl.Collator('en', { numeric: true })

/** The desk on the clock, kept in memory so that a decision reads no stored event. */
export interface OpenFloor {
  desk: ClockDesk
  machines: StoredMachine[]
  model: number | null
}

const keptFloor = keptWhile(
  ({ store }) => [activeModelId(store), shopSettingsVersion(store), listMachines(store)],
  (context) => readFloor(context, deskDays(context.store).at(-1)?.id ?? 0),
)

export function openFloor(context: Context): OpenFloor {
  requireClock(context)
  return keptFloor.get(context)
}

/** The same, but a long day is read in slices, between which other calls are answered. */
export async function readyFloor(context: Context): Promise<OpenFloor> {
  requireClock(context)
  await keptFloor.prepare(context)
  return openFloor(context)
}

export const forgetFloor = keptFloor.forget

export function clockNow(context: Context, { setting: { zone } }: ClockDesk): ClockNow {
  const instant = shopInstant(context.store, zone, context.now())
  return { instant, date: momentText(zone.wallOf(instant) - 3600 * dayStartHour(context.store)).slice(0, 10) }
}

/** The floor as it stands now, to read or to try something on. */
export async function presentFloor(context: Context): Promise<OpenFloor & { present: Draft; now: ClockNow }> {
  const { desk } = await readyFloor(context)
  // Timing a long day and then reading it are two slices of work, and other calls are answered in between.
  if (desk.state.floor.jobs.size > LONG_DAY_JOBS) {
    await setImmediate()
    void desk.present(clockNow(context, desk).instant).schedule.timing
    await setImmediate()
  }
  const open = openFloor(context)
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
  const { zone, objective, moves, tools, frozenMinutes } = shops[shops.length - 1]
  const active = activeModel(context)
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
      model: active?.clock ?? null,
      words: wordsFor('shop'),
    },
    {
      events,
      jobs,
      nextJob: nextJobNumber(store),
      revision: lastEventId(store),
      lastDay: day,
      closing: closingBefore(store, day),
    },
  )
  return { desk, machines, model: active?.id ?? null }
}

function firstShop(events: readonly Recorded[]): number | undefined {
  for (const { event } of events) if (event.kind === 'planned') return event.change.shop
  return undefined
}
