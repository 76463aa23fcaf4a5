import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { version } from '../../../package.json'
import { loadDesktop, openDesktop } from '../../support/desktop'
import { freePort } from '../../support/free-port'
import { importTrainAssign, matrixCsv } from '../../support/main-job'
import { temporaryFolder } from '../../support/planner'

test('the main job runs through the preload and IPC, and is there after a restart', async () => {
  const folder = temporaryFolder()
  const args = [`--workspace=${join(folder, 'shop.loadline')}`]
  const { client, seen, electron } = await openDesktop({ args })
  const [topics, tasks] = [new Set(), new Set()]
  client.onChange((topic) => topics.add(topic))
  client.onProgress(({ task }) => tasks.add(task))

  const view = await importTrainAssign({
    call: client.call,
    upload: (name, content) => client.upload(new File([content], name)),
  })
  expect(view).toMatchObject({ jobs: 4, model: 1 })
  expect([...topics]).toEqual(expect.arrayContaining(['data', 'training', 'today']))
  expect([...tasks]).toContain('training.train')

  const offer = await client.call('log.export', { format: 'csv' })
  expect(await client.save(offer)).toBe(false)
  seen.chosenPath = join(temporaryFolder(), 'log.csv')
  expect(await client.save(offer)).toBe(true)
  expect(readFileSync(seen.chosenPath, 'utf8')).toMatch(
    /Order 1,.*,'=Lathe,12\.5.*\r\n.*Order 2,.*,__proto__,/,
  )

  electron.app.emit('window-all-closed')
  expect(readdirSync(folder)).toEqual(['shop.loadline'])
  const again = await openDesktop({ args })
  expect((await again.client.call('today.view')).lanes).toEqual(view.lanes)
})

test('a refusal reaches the page with its remedy, and an export cannot replace the open workspace', async () => {
  const { client, seen } = await openDesktop()
  seen.chosenPath = (await client.call('workspace.state')).open!.path
  await expect(client.save(await client.call('workspace.copy'))).rejects.toMatchObject({
    kind: 'input',
    fault: { remedy: expect.stringContaining('close it') },
  })
})

test('the page can cancel its own call', async () => {
  const { client } = await openDesktop()
  const upload = await client.upload(new File(['job,A,B\n1,2,3\n'], 'jobs.csv'))
  const stop = new AbortController()
  const importing = client.call('importing.import', { upload }, { signal: stop.signal })
  stop.abort()
  await expect(importing).rejects.toSatisfy(client.wasCancelled)
  expect(await client.call('data.days')).toEqual([])
})

test('the menus send commands to the page, and list and open recent workspaces', async () => {
  const { client, seen, home } = await openDesktop()
  const find = (items, label: string) => items.find((item) => item.label?.replace('&', '').startsWith(label))
  const inFile = (label: string) => find(find(seen.menu, 'File').submenu, label)
  const onCommand = vi.fn()
  client.onMenuCommand(onCommand)
  inFile('Save a Copy').click()
  expect(onCommand.mock.calls).toEqual([['save-copy']])

  seen.chosenPath = join(home, 'R&D')
  await client.call('workspace.create', { kind: 'share', name: 'Any', choosePlace: true })
  expect(inFile('Open Recent').submenu.map(({ label }) => label)).toEqual(['R&&D', 'My shop'])
  inFile('Open Recent').submenu[1].click()
  expect((await client.call('workspace.state')).open?.name).toBe('My shop')
  seen.chosenPath = join(home, 'R&D.loadline')
  await client.call('workspace.pick')
  expect((await client.call('workspace.state')).open?.kind).toBe('share')
})

test.each(['North 1.loadline', pathToFileURL('North 1.loadline').href])(
  'a second instance opens no window, and hands over the double-clicked %s',
  async (file) => {
    const { seen } = await loadDesktop({ args: ['--chromium-switch', file], firstInstance: false })
    expect(seen).toMatchObject({
      quit: true,
      windows: [],
      handover: { workspace: resolve('North 1.loadline') },
    })
  },
)

test.each([
  ['second-instance', (workspace: string) => [[], '', { workspace }]],
  ['open-file', (workspace: string) => [workspace]],
])('%s brings the window forward on that workspace', async (event, values) => {
  const { client, electron, window, home } = await openDesktop()
  electron.app.emit(event, { preventDefault() {} }, ...values(join(home, 'North.loadline')))
  await expect.poll(() => window.focused).toBe(true)
  expect((await client.call('workspace.state')).open?.name).toBe('North')
})

test('a page that crashes can be reloaded', async () => {
  const { window } = await openDesktop()
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' })
  await expect.poll(() => window.webContents.reloads).toBe(1)
})

test('a task that exhausts its heap ends alone, and no process outlives its task', async () => {
  const { client, seen } = await openDesktop()
  const importing = async (jobs: number) =>
    client.call('importing.import', {
      upload: await client.upload(new File([matrixCsv(['2026-01-05'], jobs)], 'jobs.csv')),
    })
  seen.heapMegabytes = 16
  await expect(importing(200_000)).rejects.toMatchObject({
    kind: 'input',
    message: expect.stringContaining('lack of memory'),
  })
  seen.heapMegabytes = 4096
  await importing(3)
  expect(await client.call('data.days')).toMatchObject([{ jobs: 3 }])
  await expect.poll(() => seen.processes.filter(({ pid }) => pid !== undefined)).toEqual([])
})

test('an export works although the documents folder has gone', async () => {
  const { client, seen, electron, home } = await openDesktop()
  electron.app.getPath = () => {
    throw new Error("Failed to get 'documents' path")
  }
  seen.chosenPath = join(home, 'copy.loadline')
  expect(await client.save(await client.call('workspace.copy'))).toBe(true)
  expect(seen.suggestedPath).toBe(join(homedir(), 'My shop copy.loadline'))
})

test('the window fits a small screen, About has the version, and a right click offers what applies', async () => {
  const { seen, window } = await openDesktop()
  expect(window.options).toMatchObject({ width: 1280, height: 672, minHeight: 540 })
  expect(seen.about?.applicationVersion).toBe(version)

  const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: false }
  for (const target of [{}, { selectionText: 'Mill' }, { isEditable: true, editFlags }])
    window.webContents.emit('context-menu', {}, target)
  const usable = seen.popups.map((items) =>
    items.flatMap(({ role, enabled = true }) => (enabled && role) || []),
  )
  expect(usable).toEqual([['copy'], ['paste']])
})

test('quitting says so when the workspace could not be saved', async () => {
  const folder = temporaryFolder()
  const { client, seen, electron } = await openDesktop({ args: [join(folder, 'shop.loadline')] })
  await client.call('data.addMachine', { name: 'Mill' })
  rmSync(folder, { recursive: true })
  electron.app.quit()
  expect(seen.errors).toEqual([expect.stringMatching(/folder is no longer there.*is in a backup/)])
})

test('it takes the flags and the token, picks a folder by dialog, and answers the API on its own port', async () => {
  const [watch, publish, port] = [temporaryFolder(), temporaryFolder(), await freePort()]
  vi.stubEnv('LOADLINE_API_TOKEN', 'given')
  const { client, seen } = await openDesktop({
    args: [`--watch=${watch}`, '--auto-assign', `--port=${port}`],
  })
  seen.chosenPath = publish
  await client.call('erp.setFolder', { part: 'publish', on: true })
  expect(await client.call('erp.status')).toMatchObject({
    watch: { folder: watch, assign: true },
    publish: { folder: publish },
  })
  await expect.poll(() => readdirSync(publish).sort()).toEqual(['plan.csv', 'work-lists.html'])

  const ask = (path: string, token: string) =>
    fetch(`http://127.0.0.1:${port}${path}`, { headers: { authorization: `Bearer ${token}` } })
  expect(await (await ask('/api/v1/jobs', 'given')).json()).toEqual({ jobs: [] })
  expect([(await ask('/api/v1/jobs', 'wrong')).status, (await ask('/', 'given')).status]).toEqual([401, 404])
})
