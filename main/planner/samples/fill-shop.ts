import { DAY_SECONDS } from '../../../core/calendar/zone'
import { momentText } from '../../../core/problem/job-fields'
import type { Context, NamedBytes } from '../context'
import { listPastDays } from '../data/past-days'
import { clockStandsAt, saveClockStandsAt } from '../data/shop-settings'
import { readArrivals } from '../importing/arrivals'
import { importFile } from '../importing/import-file'
import { loadOrders } from '../desk/loading'
import { activeModelId } from '../training/models'
import { trainModel } from '../training/training'
import { playFloor } from './play-floor'
import { DAY_SHIFT, shopFiles } from './shop-files'
import { localDate } from '../events/working-day'

/** Minutes after midnight. Orders are assigned as they come until the first, and those after it wait. */
const ASSIGNED_UNTIL = 8 * 60 + 15
const SHOWN_AT = 9 * 60

function mondayOfWeek(date: string): number {
  const daysSince = (new Date(date).getUTCDay() + 6) % 7
  return Date.parse(date) / 1000 - daysSince * DAY_SECONDS
}

/**
 * Brings in the shop on the clock as a user's files would come, trains on it, and plays this week's Monday into the
 * morning. Its clock then stands still until it is played on, so the real time does not matter.
 * One that was cut short is completed. Gives the new model's number, or null if the sample was whole already.
 */
export async function fillShop(
  context: Context,
  upload: (file: NamedBytes) => string,
): Promise<number | null> {
  const { store } = context
  if (activeModelId(store) !== null) return null
  const opening = clockStandsAt(store) ?? mondayOfWeek(localDate(context.now())) + 60 * DAY_SHIFT.from
  store.write((transaction) => saveClockStandsAt(transaction, opening))
  const files = shopFiles(momentText(opening).slice(0, 10))
  const fileOf = (part: keyof typeof files): NamedBytes => ({
    name: files[part].name,
    bytes: Buffer.from(files[part].text),
  })

  if (listPastDays(store).length === 0)
    for (const part of ['machines', 'shifts', 'changeovers', 'history'] as const)
      await importFile(context, fileOf(part))
  const { jobs } = await readArrivals(context, upload(fileOf('orders')))
  const days = listPastDays(store).map(({ label }) => label)
  const model = await trainModel(context, { days, objective: 'tardiness', moves: false, quick: true })

  const at = (minute: number): number => opening + 60 * (minute - DAY_SHIFT.from)
  await loadOrders(context, jobs)
  await playFloor(context, at(ASSIGNED_UNTIL), { assign: true })
  await playFloor(context, at(SHOWN_AT), { assign: false })
  return model
}
