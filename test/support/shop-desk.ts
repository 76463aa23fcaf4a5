import { randomUUID } from 'node:crypto'
import { momentText } from '../../core/problem/job-fields'
import { saveShopSettings, type ShopSettings } from '../../main/planner/data/shop-settings'
import type { CallName } from '../../main/planner/service/api'
import { testPlanner } from './planner'

/** A wall time in the week of Monday, 2 March 2026: "08:30", or "Tue 08:30". */
export function at(text: string) {
  const [time, weekday = 'Mon'] = text.split(' ').reverse()
  const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun', 'Next'].indexOf(weekday)
  return Date.parse(`2026-03-02T${time}Z`) / 1000 + days * 86_400
}

export const hhmm = (wall: number | null) => (wall === null ? 'never' : momentText(wall).slice(11, 16))

export const DAY_SHIFT = [{ days: [0, 1, 2, 3, 4], hours: { from: 8 * 60, to: 16 * 60 } }]

/** An order of one step, by its minutes on each machine. */
export function timed(id: string, minutes: Record<string, number>, more: object = {}) {
  const amounts = Object.entries(minutes).map(([machine, load]) => ({ machine, load }))
  return { kind: 'amounts' as const, id, amounts, ...more }
}

/** A shop on the clock in UTC, with the computer's own clock at 08:00 on that Monday. */
export async function clockDesk(machines = ['A', 'B'], settings: Partial<ShopSettings> = {}) {
  const app = await testPlanner()
  const { call } = app
  const act = <Name extends CallName>(name: Name, input: object = {}) =>
    call(name, { request: randomUUID(), ...input } as never)
  const setTime = (text: string) => void (app.clock.now = new Date(1000 * at(text)))
  const configure = (change: Partial<ShopSettings>) =>
    app.context.store.write((transaction) => saveShopSettings(transaction, change, app.clock.now))
  const view = () => call('clock.view')
  const timeline = () => call('clock.timeline', { from: at('00:00'), to: at('Next 23:00'), pixels: 20_000 })
  const order = async (id: string) => {
    const found = await call('clock.find', { search: id.split('/')[0] })
    return call(
      'clock.order',
      found.find((each) => each.id === id.split('/')[0])!,
    )
  }
  const step = async (id: string) => (await order(id)).jobs.find((job) => job.id === id)!

  setTime('08:00')
  await act('clock.switchOn')
  configure({ zone: 'UTC', frozenMinutes: 0, ...settings })
  for (const name of machines) await call('data.addMachine', { name })
  return Object.assign(app, {
    act,
    setTime,
    configure,
    view,
    timeline,
    order,
    step,
    /** Calls a use case about the job with this id. */
    on: async <Name extends CallName>(name: Name, id: string, input: object = {}) =>
      act(name, { job: (await step(id)).job, ...input }),
    async assign(entry: object, options?: (number | null)[]) {
      const { token } = await call('clock.propose', { entry, options } as never)
      return act('clock.assign', { entry, token, options })
    },
    load: (text: string, more: object = {}) =>
      act('clock.loadFile', { upload: app.upload('export.csv', text), ...more }),
    async assignQueue() {
      let round = await act('clock.assignQueue')
      while (round.left > 0) round = await act('clock.assignQueue', round)
      return round
    },
    undo: async () => act('clock.undo', (await view()).undo!),
    redo: async () => act('clock.redo', (await view()).redo!),
    close: async () => act('clock.close', await view()),
    /** Each machine's blocks as "id start-end", with "?" after what is assumed. */
    lanes: async () =>
      Object.fromEntries(
        (await timeline()).rows.map(({ machine, blocks }) => [
          machine,
          blocks.map(({ id, from, to, assumed }) => `${id} ${hhmm(from)}-${hhmm(to)}${assumed ? '?' : ''}`),
        ]),
      ),
  })
}

export type ClockDeskApp = Awaited<ReturnType<typeof clockDesk>>
