import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { apiHost } from '../../main/browser/api-host'
import { startBrowserHost } from '../../main/browser/host'
import { saveShopSettings } from '../../main/planner/data/shop-settings'
import { temporaryFolder, testPlanner } from './planner'

export const TOKEN = 'a-token-for-tests'

/** A bracket takes a minute a piece on the mill and two on the lathe. A box is cut and then glued. */
export const RATES = [
  'type,step,machine,pieces per hour',
  'Bracket,,Mill,60',
  'Bracket,,Lathe,30',
  'Box,10,Saw,60',
  'Box,20,Bench,60',
].join('\n')

export const csv = (...lines: string[]) => lines.map((line) => `${line}\n`).join('')

/** A shop in Berlin at 09:00 on Monday, 2 March 2026, with all three connections on. Its watcher's waits are passed over. */
export async function connectedShop({ clock = true, samePlace = false } = {}) {
  const app = await testPlanner()
  app.clock.now = new Date('2026-03-02T08:00:00Z')
  app.planner.workspaces.current().setKind('shop', { clock })
  app.context.store.write((transaction) =>
    saveShopSettings(transaction, { zone: 'Europe/Berlin' }, app.clock.now),
  )
  await app.call('importing.import', { upload: app.upload('rates.csv', RATES) })

  // Only `look` lets time pass, so a slow machine cannot make a file seem to have been still.
  const waited = { ms: performance.now() }
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => waited.ms)
  const watch = temporaryFolder()
  const publish = samePlace ? watch : temporaryFolder()
  const { connections } = app.planner
  const host = await startBrowserHost(app.planner, new Map(), 0)
  await connections.start({ watch, publish, token: TOKEN }, apiHost(connections, host.port))
  onTestFinished(() => {
    host.close()
    app.planner.close()
    spy.mockRestore()
  })

  const api = async (method: string, path: string, body?: unknown, token = TOKEN) => {
    const response = await fetch(`http://127.0.0.1:${host.port}/api/v1${path}`, {
      method,
      headers: token ? { authorization: `Bearer ${token}` } : {},
      body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
    })
    return { code: response.status, ...(await response.json()) }
  }
  /** Lets the watcher see the folder, and see it unchanged so many seconds later. */
  const look = async (seconds = 3) => {
    await connections.watcher!.repeater.runNow()
    waited.ms += 1000 * seconds
    await connections.watcher!.repeater.runNow()
    return (await app.call('erp.status')).watch
  }
  return {
    app,
    host,
    watch,
    publish,
    api,
    look,
    published: () => connections.publisher!.repeater.runNow(),
    drop(name: string, content: string | Uint8Array) {
      writeFileSync(join(watch, name), content)
      return look()
    },
    /** Each order as "A1 5 queued". */
    async orders() {
      const { code, jobs } = await api('GET', '/jobs')
      expect(code).toBe(200)
      return jobs.map(({ id, quantity, status }) => `${id} ${quantity} ${status}`).sort()
    },
    async closeDay() {
      const { revision } = await app.call(clock ? 'clock.view' : 'today.view')
      const input = { request: crypto.randomUUID(), revision }
      await (clock ? app.call('clock.close', input) : app.call('today.close', { ...input, carryOver: true }))
    },
  }
}
