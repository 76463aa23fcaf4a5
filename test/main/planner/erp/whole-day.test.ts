import { appendFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { OpenAPIClientAxios } from 'openapi-client-axios'
import { expect, onTestFinished, test } from 'vitest'
import { launchApp } from '../../../support/app-process'
import { csv, RATES, TOKEN } from '../../../support/erp'
import { freePort } from '../../../support/free-port'
import { temporaryFolder } from '../../../support/planner'

/** Enough for a file to be stored in several writes, so that a kill can fall between them. */
const EXPORTED = 600
const SOON = { timeout: 60_000, interval: 50 }

test(
  'a day runs through the folder and a generated client, with kills between',
  { timeout: 180_000 },
  async () => {
    const [home, watch, publish] = [temporaryFolder(), temporaryFolder(), temporaryFolder()]
    const [port, workspace] = [await freePort(), join(home, 'Shop.loadline')]
    const flags = ['--port', String(port), '--watch', watch, '--publish', publish]
    const launch = () => launchApp(home, workspace, { flags, env: { LOADLINE_API_TOKEN: TOKEN } })
    let app = await launch()
    onTestFinished(() => app.stop())
    const kill = async (whileDown?: () => void) => {
      await app.stop('SIGKILL')
      whileDown?.()
      app = await launch()
    }
    await app.call('clock.switchOn', { request: 'on' })
    await app.call('clock.setTime', { request: 'morning', to: Date.parse('2036-03-03T08:00Z') / 1000 })
    await app.call('importing.import', { upload: await app.upload('rates.csv', RATES) })

    const headers = { authorization: `Bearer ${TOKEN}`, connection: 'close' }
    const definition = await (await fetch(`http://127.0.0.1:${port}/api/v1/openapi.json`, { headers })).json()
    const client = await new OpenAPIClientAxios({
      definition,
      axiosConfigDefaults: { headers, proxy: false },
    }).init()
    const jobs = async () => (await client.listJobs()).data.jobs
    const plan = () =>
      existsSync(join(publish, 'plan.csv')) ? readFileSync(join(publish, 'plan.csv'), 'utf8') : ''

    // The morning's export is killed as soon as its first write reaches the journal.
    const rows = Array.from({ length: EXPORTED }, (_, n) => `W${n},Bracket,${1 + (n % 9)}`)
    const journal = () => statSync(`${workspace}.journal`, { throwIfNoEntry: false })?.size ?? 0
    const before = journal()
    writeFileSync(join(watch, 'orders.csv'), csv('job,type,quantity', ...rows))
    await expect.poll(journal, { ...SOON, interval: 1 }).toBeGreaterThan(before + 1000)
    await kill()
    await expect.poll(async () => (await jobs()).length, SOON).toBe(EXPORTED)

    // A rush order, whose sender cannot know whether it was stored.
    const rush = { type: 'Box', quantity: 30, due: '2036-03-03T12:00:00' }
    const { data: promise } = await client.recommend(null, rush)
    const order = { id: 'WH/MO/7', ...rush, assign: true }
    const unanswered = client.addJob(null, order).catch(() => undefined)
    await kill()
    await unanswered
    expect((await client.addJob(null, order)).data).toMatchObject({ ...order, ready: promise.ready })
    await kill(() => appendFileSync(join(watch, 'orders.csv'), 'W600,Box,4\n'))
    expect((await client.addJob(null, order)).data.outcome).toBe('same')

    await client.changeJob('W1', { quantity: 20, assign: true })
    await client.startJob(order.id, { step: 10 })
    await client.startDowntime(null, { machine: 'Lathe', reason: 'Belt' })
    await app.call('clock.setTime', { request: 'later', minutes: 90 })
    await client.endDowntime(null, { machine: 'Lathe' })
    await client.finishJob(order.id, { at: '2036-03-03T09:10:00' })
    await expect.poll(async () => (await jobs()).length, SOON).toBe(EXPORTED + 2)
    await client.cancelJob({ id: 'W2', reason: 'Withdrawn' })
    const report = csv(
      'job,type,quantity,machine,start,end',
      'W1,Bracket,20,Mill,2036-03-03 08:00,2036-03-03 08:25',
    )
    await kill(() => writeFileSync(join(watch, 'done.csv'), report))
    await expect.poll(plan, SOON).toMatch(/\nW1,Bracket,\d+,Mill,1,done,.*2036-03-03 08:25:00/)

    const ids = [...rows.map((row) => row.split(',')[0]), 'W600', order.id].filter((id) => id !== 'W2')
    expect((await jobs()).map(({ id }) => id).sort()).toEqual(ids.sort())
    expect((await client.getJob(order.id)).data.status).toBe('done')
    expect((await client.getPlan()).data.machines.flatMap(({ jobs }) => jobs)).toHaveLength(3)
    const { events } = (await client.getLog()).data
    const ways = (kind: string) =>
      events.filter((event) => event.kind === kind).map(({ job, via }) => `${job} ${via}`)
    expect(ways('queued')).toHaveLength(EXPORTED + 4)
    expect(ways('finished')).toEqual(['WH/MO/7/20 api', 'W1 folder'])
  },
)
