import { describe, expect, test, vi } from 'vitest'
import { replyTo } from '../../../../main/planner/failure'
import { safeFileName } from '../../../../main/planner/file-name'
import { FileShelf } from '../../../../main/planner/file-shelf'
import { writeOnce } from '../../../../main/planner/once'
import { testPlanner } from '../../../support/planner'
import { addNote, notesOf, notesWorkspace } from '../../../support/store'

const request = (name: unknown, input?: unknown) => JSON.stringify({ id: '1', name, input })

test.each([
  ['something that is not text', { name: 'workspace.state' }, /cannot be read/],
  ['broken JSON', '{"id":', /cannot be read/],
  ['a request with no name', request(undefined), /"name" is not valid/],
  ['an unknown name', request('workspace.delete'), /has no "workspace.delete"/],
  ['a name that every object has', request('constructor'), /has no "constructor"/],
  [
    'an input of the wrong kind',
    request('workspace.create', { kind: 'zoo', name: 'a' }),
    /"kind" is not valid/,
  ],
  ['a missing input', request('workspace.create'), /request is not valid/],
])('%s is refused where it enters', async (_, text, message) => {
  const { planner } = await testPlanner()
  expect(JSON.parse(await planner.answer(text))).toMatchObject({
    ok: false,
    failure: { kind: 'input', message: expect.stringMatching(message) },
  })
})

test("a fault of the program's own is logged, and reaches the page without its stack", async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const { failure } = JSON.parse(await replyTo(() => Promise.reject(new TypeError('oops'))))
  expect(failure).toEqual({ kind: 'unexpected', message: expect.stringMatching(/^[^\n]*\(oops\)[^\n]*$/) })
  expect(logged).toHaveBeenCalledOnce()
  logged.mockRestore()
})

test('the cache lasts across calls, but not past a write that was rolled back', async () => {
  const app = await testPlanner()
  const make = vi.fn(() => ({}))
  expect(app.context.cached(make)).toBe(app.context.cached(make))
  expect(() =>
    app.context.store.write((transaction) => {
      transaction.run('UPDATE workspace SET sample = 1')
      throw new Error('refused')
    }),
  ).toThrow('refused')
  app.context.cached(make)
  expect(make).toHaveBeenCalledTimes(2)
})

test('a call that outlives its workspace cannot write to the next one', async () => {
  const app = await testPlanner()
  const { context } = app
  await app.call('workspace.create', { kind: 'shop', name: 'Next' })
  expect(() => context.store).toThrow(/closed before this finished/)
})

describe('writeOnce', () => {
  test('a repeated request gets the first answer and changes nothing, even after a crash', () => {
    const place = notesWorkspace()
    const ask = (store, id: string) =>
      writeOnce(store, id, () => {
        addNote(store, id)
        return { count: notesOf(store).length }
      })
    const { store } = place.open()
    expect(['a', 'a', 'b'].map((id) => ask(store, id).count)).toEqual([1, 1, 2])
    const after = place.crashed().open().store
    expect([ask(after, 'a'), notesOf(after)]).toEqual([{ count: 1 }, ['a', 'b']])
  })

  test('a request that failed may be tried again, and only the latest thousand are kept', () => {
    const { store } = notesWorkspace().open()
    expect(() => writeOnce(store, 'a', () => addNote(store, NaN))).toThrow()
    expect(writeOnce(store, 'a', () => 'second try')).toBe('second try')
    store.write(() => Array.from({ length: 1200 }, (_, id) => writeOnce(store, String(id), () => id)))
    expect(store.get('SELECT count(*) AS kept FROM answered_requests')).toEqual({ kept: 1000 })
  })
})

test.each([
  ['Fräserei Süd.xlsx', 'Fräserei Süd.xlsx'],
  ['../../log.csv', 'log.csv'],
  ['C:\\shop\\log.csv', 'C shop log.csv'],
  ['line\nbreak\u202e.csv', 'line break.csv'],
  ['NUL.csv', '_NUL.csv'],
  ['...', 'Untitled'],
  [`${'x'.repeat(300)}.csv`, `${'x'.repeat(60)}.csv`],
])('%j becomes the file name %j', (text, name) => {
  expect(safeFileName(text)).toBe(name)
})

test('the shelf lets go of the file that has been unused the longest', () => {
  const shelf = new FileShelf()
  const put = (name: string) => shelf.put({ name, bytes: new Uint8Array(1) })
  const [used, unused] = [put('used'), put('unused')]
  for (let more = 0; more < 15; more++) put(shelf.get(used).name)
  expect(shelf.get(used).name).toBe('used')
  expect(() => shelf.get(unused)).toThrow(/Choose it again/)
})
