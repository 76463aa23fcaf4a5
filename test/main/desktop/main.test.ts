import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { loadDesktop, openDesktop } from '../../support/desktop'
import { importTrainAssign } from '../../support/main-job'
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
