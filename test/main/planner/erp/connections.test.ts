import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { apiHost } from '../../../../main/browser/api-host'
import { connectedShop } from '../../../support/erp'
import { freePort, heldPort } from '../../../support/free-port'
import { temporaryFolder, testPlanner, type TestPlanner } from '../../../support/planner'

const start = ({ planner: { connections } }: TestPlanner, flags = {}) =>
  connections.start(flags, apiHost(connections))
const switches = async (app: TestPlanner) => {
  const { watch, publish, api } = await app.call('erp.status')
  return [watch.on, publish.on, api.on]
}
const statusAt = async (port: number, token: string) =>
  (await fetch(`http://127.0.0.1:${port}/api/v1/jobs`, { headers: { authorization: `Bearer ${token}` } }))
    .status

test('a new shop gets the clock when the app starts with a connection, and only then', async () => {
  const hasClockAfter = async (flags: object, machine?: string) => {
    const app = await testPlanner()
    if (machine) await app.call('data.addMachine', { name: machine })
    await start(app, flags)
    return (await app.call('workspace.state')).open!.clock
  }
  expect(await hasClockAfter({ watch: temporaryFolder() })).toBe(true)
  expect(await hasClockAfter({ watch: temporaryFolder() }, 'Mill')).toBe(false)
  expect(await hasClockAfter({})).toBe(false)
})

test('all is off at first, stays on over a restart, and is off in a copy of the workspace', async () => {
  const app = await testPlanner()
  await start(app)
  expect(await switches(app)).toEqual([false, false, false])
  for (const part of ['watch', 'publish'] as const) await app.call('erp.setFolder', { part, on: true })
  const port = await freePort()
  await app.call('erp.setApi', { on: true, port })
  const token = await app.call('erp.makeToken', { name: 'Odoo' })
  await app.restart()
  await start(app)
  expect([await switches(app), await statusAt(port, token)]).toEqual([[true, true, true], 200])
  expect((await app.call('erp.status')).watch.folder).toContain(app.home)

  const copy = app.download(await app.call('workspace.copy'))
  for (const kept of [copy, readFileSync(app.planner.workspaces.home.connectionsFile(app.path))])
    expect(kept.includes(token)).toBe(false)
  await app.call('workspace.openCopy', { upload: app.upload('Test.loadline', copy) })
  expect(await switches(app)).toEqual([false, false, false])
  expect([app.planner.connections.watcher, app.planner.connections.publisher]).toEqual([undefined, undefined])
})

test('a token ends when it is revoked or the API is switched off', async () => {
  const { app, host } = await connectedShop()
  const setApi = (on: boolean) => app.call('erp.setApi', { on, port: host.port })
  await setApi(true)
  const tokens = [
    await app.call('erp.makeToken', { name: 'One' }),
    await app.call('erp.makeToken', { name: 'Two' }),
  ]
  const statuses = () => Promise.all(tokens.map((token) => statusAt(host.port, token)))
  expect(await statuses()).toEqual([200, 200])
  await app.call('erp.revokeToken', { id: (await app.call('erp.status')).api.tokens[0].id })
  expect(await statuses()).toEqual([401, 200])
  await setApi(false)
  expect(await statuses()).toEqual([401, 401])
})

test('a port that is in use is told of, and taken once it is free', async () => {
  const app = await testPlanner()
  const { port, release } = await heldPort()
  await start(app, { token: 'given', port })
  expect((await app.call('erp.status')).api).toMatchObject({
    address: null,
    trouble: expect.stringContaining('in use'),
  })
  await release()
  await app.planner.connections.door!.repeater.runNow()
  expect(await statusAt(port, 'given')).toBe(200)
})

test('flags stay with the first shop that has data, so that orders never go to another', async () => {
  const { app, api } = await connectedShop()
  const { id } = (await app.call('workspace.state')).open!
  await app.call('workspace.create', { kind: 'shop', name: 'Other' })
  expect([await switches(app), (await api('GET', '/jobs')).code]).toEqual([[false, false, false], 503])
  await app.call('workspace.openRecent', { id })
  expect([await switches(app), (await api('GET', '/jobs')).code]).toEqual([[true, true, false], 200])
})

test('flags move on from a workspace that is still empty', async () => {
  const app = await testPlanner()
  await start(app, { watch: temporaryFolder() })
  await app.call('workspace.create', { kind: 'shop', name: 'Real' })
  expect(await switches(app)).toEqual([true, false, false])
})

test("with the system's dialog, a folder is the one that was picked, and cancelling changes nothing", async () => {
  const picks = [null, temporaryFolder()]
  const folder = picks[1]
  const app = await testPlanner({ dialogs: { pickFolder: async () => picks.shift() } as never })
  await start(app)
  for (const expected of [
    { on: false, folder: null },
    { on: true, folder },
  ]) {
    await app.call('erp.setFolder', { part: 'watch', on: true })
    expect((await app.call('erp.status')).watch).toMatchObject(expected)
  }
})
