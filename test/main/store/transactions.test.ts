import { expect, test } from 'vitest'
import { addNote, NOTES_FORMATS, notesOf, notesWorkspace } from '../../support/store'

const refuse = () => {
  throw new Error('refused')
}

test('a change that throws leaves nothing, in memory or on disk', () => {
  const place = notesWorkspace()
  const { store } = place.open()
  expect(() => store.write(() => [addNote(store, 'lost'), refuse()])).toThrow('refused')
  addNote(store, 'kept')
  expect(notesOf(store)).toEqual(['kept'])
  expect(notesOf(place.crashed().open().store)).toEqual(['kept'])
})

test('an inner change can fail while the outer one goes on', () => {
  const place = notesWorkspace()
  const { store } = place.open()
  store.write(() => {
    addNote(store, 'before')
    expect(() => store.write(() => [addNote(store, 'inner'), refuse()])).toThrow('refused')
    addNote(store, 'after')
  })
  expect(notesOf(place.crashed().open().store)).toEqual(['before', 'after'])
})

test('a change that fails only at its commit is taken out of the journal', () => {
  const format = [...NOTES_FORMATS, 'CREATE TABLE tags (note REFERENCES notes DEFERRABLE INITIALLY DEFERRED)']
  const place = notesWorkspace()
  const { store } = place.open(format)
  expect(() => store.write((change) => change.run('INSERT INTO tags VALUES (7)'))).toThrow(/FOREIGN KEY/)
  addNote(store, 'kept')
  const after = place.crashed()
  expect(notesOf(after.open(format).store)).toEqual(['kept'])
  expect(after.notices).toEqual([])
})

test.each([
  "INSERT INTO notes (note) VALUES ('x') RETURNING id",
  "WITH new (note) AS (SELECT 'x') INSERT INTO notes (note) SELECT note FROM new RETURNING id",
])('a query that writes cannot get round the journal: %s', (sql) => {
  const place = notesWorkspace()
  const { store } = place.open()
  expect(() => store.get(sql)).toThrow(/inside write/)
  expect(store.write((change) => change.get(sql))).toEqual({ id: 1 })
  expect(notesOf(place.crashed().open().store)).toEqual(['x'])
})

test.each([NaN, Infinity])('%d is refused, not stored as NULL', (number) => {
  expect(() => addNote(notesWorkspace().open().store, number)).toThrow(/finite/)
})

test('an asynchronous change is refused, since it could not be all or nothing', () => {
  const { store } = notesWorkspace().open()
  expect(() => store.write(async () => addNote(store, 'early'))).toThrow(/asynchronous/)
  expect(notesOf(store)).toEqual([])
})
