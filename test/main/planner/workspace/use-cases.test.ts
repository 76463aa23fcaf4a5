import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { assignment, MACHINES } from '../../../support/main-job'
import { temporaryFolder, testPlanner, type TestPlanner } from '../../../support/planner'

const state = (app: TestPlanner) => app.call('workspace.state')
const machines = ({ context }: TestPlanner) =>
  context.store.all<{ name: string }>('SELECT name FROM machines').map(({ name }) => name)

function addMachine(app: TestPlanner, name: string) {
  app.clock.now = new Date(app.clock.now.getTime() + 60_000)
  app.context.store.write((change) =>
    change.run('INSERT INTO machines (name, capacity) VALUES (?, 1)', [name]),
  )
}

test('a new workspace has its kind, a safe name of its own, and tops the recent list', async () => {
  const app = await testPlanner()
  await app.call('workspace.create', { kind: 'network', name: '../North' })
  await app.call('workspace.create', { kind: 'share', name: 'North' })
  expect((await state(app)).open).toMatchObject({ name: 'North 2', kind: 'share', empty: true })
  const recent = app.planner.workspaces.home.known()
  expect(recent.map(({ path }) => path)).toEqual(
    ['North 2', 'North', 'Test'].map((name) => join(app.home, `${name}.loadline`)),
  )

  app.events.length = 0
  await app.call('workspace.openRecent', { id: recent[1].id })
  expect((await state(app)).open).toMatchObject({ name: 'North', kind: 'network' })
  expect(app.events).toContainEqual({ type: 'change', topic: 'workspace' })
})

test('the page cannot open a workspace by its path', async () => {
  const app = await testPlanner()
  await expect(app.call('workspace.openRecent', { id: app.path })).rejects.toThrow(/moved or deleted/)
  await expect(app.call('workspace.pick')).rejects.toThrow(/browser cannot/)
})

test("the system's dialogs choose the place, can be cancelled, and never cost a file", async () => {
  const elsewhere = join(temporaryFolder(), 'Plant.loadline')
  let answer: string | null = null
  const ask = async () => answer
  const app = await testPlanner({ dialogs: { pickWorkspace: ask, placeWorkspace: ask } })
  const create = () => app.call('workspace.create', { kind: 'shop', name: 'Plant', choosePlace: true })
  expect([await create(), await app.call('workspace.pick')]).toEqual([false, false])
  answer = elsewhere
  await create()
  expect((await state(app)).open?.path).toBe(elsewhere)
  answer = app.path
  await expect(create()).rejects.toThrow(/never replaces a file/)
  await app.call('workspace.pick')
  expect((await state(app)).open?.path).toBe(app.path)
})

test('a saved copy holds the latest change, and opens as a workspace of its own', async () => {
  const app = await testPlanner()
  addMachine(app, 'Mill')
  const offer = await app.call('workspace.copy')
  addMachine(app, 'Lathe')
  await app.call('workspace.openCopy', { upload: app.upload(offer.name, app.download(offer)) })
  expect([(await state(app)).open?.name, machines(app)]).toEqual(['Test copy', ['Mill']])
})

test('a file that is no workspace leaves the open one open, and no copy behind', async () => {
  const app = await testPlanner()
  const upload = app.upload('jobs.loadline', 'day,job\n')
  await expect(app.call('workspace.openCopy', { upload })).rejects.toThrow(/jobs.loadline: This is not a/)
  expect(app.planner.workspaces.home.known().map(({ name }) => name)).toEqual(['Test'])
  expect((await state(app)).open?.name).toBe('Test')
})

test('a restore can itself be undone from the backups', async () => {
  const app = await testPlanner()
  addMachine(app, 'Mill')
  await app.restart()
  addMachine(app, 'Lathe')
  const { id, opening } = (await state(app)).open!
  const restoreNewest = async (reason: string) => {
    const backup = (await app.call('workspace.backups')).find((backup) => backup.reason === reason)!
    await app.call('workspace.restore', { workspace: id, backup: backup.id })
  }
  await restoreNewest('routine')
  expect(machines(app)).toEqual(['Mill'])
  expect((await state(app)).open?.opening).not.toBe(opening)
  await restoreNewest('restore')
  expect(machines(app)).toEqual(['Mill', 'Lathe'])
})

test('a damaged workspace is restored from its backup and its journal, and is itself kept', async () => {
  const app = await testPlanner()
  addMachine(app, 'Mill')
  await app.restart()
  addMachine(app, 'Lathe')
  const journal = readFileSync(`${app.path}.journal`)
  await app.restart(() => {
    writeFileSync(app.path, 'ruined')
    writeFileSync(`${app.path}.journal`, journal)
  })
  const { open, failed } = await state(app)
  expect([open, failed?.message]).toEqual([null, expect.stringContaining(app.path)])
  await expect(app.call('workspace.copy')).rejects.toThrow(/No workspace is open/)

  await app.call('workspace.restore', { workspace: failed!.id, backup: failed!.backups[1].id })
  expect(machines(app)).toEqual(['Mill', 'Lathe'])
  const kept = readdirSync(app.home).find((name) => name.includes('unreadable'))!
  expect(readFileSync(join(app.home, kept), 'utf8')).toBe('ruined')
  expect(await state(app)).toMatchObject({ failed: null, notices: [expect.stringContaining(kept)] })
  await app.call('workspace.dismiss')
  expect((await state(app)).notices).toEqual([])
})

test('a last workspace that has gone is reported with its backups, not replaced by an empty one', async () => {
  const app = await testPlanner()
  app.planner.close()
  rmSync(app.path)
  app.planner.workspaces.resume()
  const { failed } = await state(app)
  expect([failed?.message, failed?.backups.length]).toEqual([expect.stringContaining('no longer there'), 1])
  expect(existsSync(app.path)).toBe(false)
})

test.skipIf(process.platform === 'win32')('a link to a workspace shares its lock', async () => {
  const [first, second] = [await testPlanner(), await testPlanner()]
  const link = join(second.home, 'Link.loadline')
  symlinkSync(first.path, link)
  expect(() => second.planner.workspaces.open(link)).toThrow(/already open/)
  expect(await state(second)).toMatchObject({ open: { path: second.path }, failed: { backups: [] } })
})

test('a workspace that was in use elsewhere can be tried again', async () => {
  const [first, second] = [await testPlanner(), await testPlanner()]
  second.planner.workspaces.resume(first.path)
  first.planner.close()
  await second.call('workspace.openRecent', { id: (await state(second)).failed!.id })
  expect(await state(second)).toMatchObject({ open: { path: first.path }, failed: null })
})

test('a workspace can change its kind only while it is empty', async () => {
  const app = await testPlanner()
  const workspace = app.planner.workspaces.current()
  workspace.setKind('network')
  expect(app.context.kind).toBe('network')
  addMachine(app, 'A → B')
  expect(() => workspace.setKind('shop')).toThrow(/cannot change its kind/)
})

test('a named workspace that has gone offers its backups, and starts empty only when asked to', async () => {
  const app = await testPlanner()
  addMachine(app, 'Mill')
  await app.restart(() => rmSync(app.path))
  const { open, failed } = await state(app)
  expect([open, failed?.reason, failed?.backups.length]).toEqual([null, 'gone', 2])
  await app.call('workspace.openAllTheSame', { id: failed!.id })
  expect([machines(app), (await app.call('workspace.backups')).length]).toEqual([[], 3])
})

test('when its folder has gone, a backup is restored in the Loadline folder, with the latest work', async () => {
  const [app, folder] = [await testPlanner(), temporaryFolder()]
  app.planner.workspaces.create(join(folder, 'Plant.loadline'), 'shop')
  addMachine(app, 'Mill')
  rmSync(folder, { recursive: true })
  await app.context.store.updateFile()
  const { open, trouble } = await state(app)
  expect(trouble).toEqual({
    stopped: true,
    message: expect.stringMatching(/no longer there.*is in a backup/),
  })

  const [{ id }] = await app.call('workspace.backups')
  await app.call('workspace.restore', { workspace: open!.id, backup: id })
  expect(await state(app)).toMatchObject({ open: { path: join(app.home, 'Plant.loadline') }, trouble: null })
  expect(machines(app)).toEqual(['Mill'])
})

const renameMill = (path: string) =>
  writeFileSync(path, readFileSync(path, 'latin1').replace('Mill 7', 'Mill 6'), 'latin1')

test('a changed value is told with the backups, and the workspace can be opened all the same', async () => {
  const app = await testPlanner()
  addMachine(app, 'Mill 7')
  await app.restart(() => renameMill(app.path))
  const { open, failed } = await state(app)
  expect([open, failed?.reason, failed?.backups.length]).toEqual([null, 'altered', 2])
  await app.call('workspace.openAllTheSame', { id: failed!.id })
  expect(machines(app)).toEqual(['Mill 6'])
  await app.restart()
  expect(await state(app)).toMatchObject({ failed: null, notices: [] })
})

test('a damaged backup is not restored, and a damaged upload can still be opened', async () => {
  const app = await testPlanner()
  addMachine(app, 'Mill 7')
  await app.restart()
  const [{ id }] = await app.call('workspace.backups')
  const path = join(app.planner.workspaces.backupsOf(app.path).folder, id)
  renameMill(path)
  const workspace = (await state(app)).open!.id
  await expect(app.call('workspace.restore', { workspace, backup: id })).rejects.toThrow(/backup is damaged/)
  expect(machines(app)).toEqual(['Mill 7'])

  const upload = app.upload('Sent.loadline', readFileSync(path))
  await expect(app.call('workspace.openCopy', { upload })).rejects.toThrow(/checksum does not match/)
  await app.call('workspace.openAllTheSame', { id: (await state(app)).failed!.id })
  expect(machines(app)).toEqual(['Mill 6'])
})

test('a backup in format 1, which has no checksum and no number, is restored and upgraded', async () => {
  const app = await testPlanner()
  const id = '20260101T080000000Z-routine-0a1b2c3d.loadline'
  const fixture = join(import.meta.dirname, '../../../fixtures/format-1/shop.loadline')
  writeFileSync(join(app.planner.workspaces.backupsOf(app.path).folder, id), readFileSync(fixture))
  await app.call('workspace.restore', { workspace: (await state(app)).open!.id, backup: id })
  expect(machines(app)).toContain('Sägewerk')
})

test('a copy of the open file has a day as soon as that is closed', async () => {
  const app = await testPlanner()
  await app.call('data.addMachine', { name: MACHINES[0] })
  await app.call('today.assign', (await assignment(app, 'Order 1')) as never)
  const { revision } = await app.call('today.view')
  await app.call('today.close', { request: 'close', revision, carryOver: false })
  await app.call('workspace.openCopy', { upload: app.upload('Mailed.loadline', readFileSync(app.path)) })
  expect(await state(app)).toMatchObject({ open: { name: 'Mailed' }, notices: [] })
  expect(await app.call('data.days')).toMatchObject([{ jobs: 1 }])
})

test('a new workspace in the place of a deleted one points to the backups of that', async () => {
  const app = await testPlanner()
  await app.call('workspace.create', { kind: 'shop', name: 'Other' })
  expect((await state(app)).notices).toEqual([])
  rmSync(app.path)
  await app.call('workspace.create', { kind: 'shop', name: 'Test' })
  expect((await state(app)).notices).toEqual([expect.stringContaining('still lists its backups')])
})
