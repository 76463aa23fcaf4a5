import { expect, test } from 'vitest'
import { keepSameLanes } from '../../../../renderer/allocation/board/same-lanes'

const lane = (name, done?) => ({ name, load: 5, jobs: [{ id: 'J1', amount: 5, done }] })

test('a lane keeps its object only while all of it is the same', () => {
  const before = [lane('Mill'), lane('Lathe')]
  const after = [lane('Mill'), lane('Lathe', true), lane('Saw')]
  const kept = keepSameLanes(before, after)
  expect(kept).toEqual(after)
  expect(kept[0]).toBe(before[0])
})
