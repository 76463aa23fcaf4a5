import { expect, test } from 'vitest'
import { shortId } from '../../../../renderer/desk/timeline/block-text'
import { familyLooks } from '../../../../renderer/desk/timeline/family-looks'
import { pausesOf, piecesOf } from '../../../../renderer/desk/timeline/pieces'
import { ticksOf } from '../../../../renderer/desk/timeline/ticks'

const span = (from: number, to: number) => ({ from, to })

test('closed hours and downtime cut a job into pieces, also where they overlap', () => {
  const pauses = pausesOf([span(20, 40), span(70, 80)], [span(25, 30), span(35, 50), { from: 90, to: null }])
  expect(piecesOf(span(10, 100), pauses)).toEqual([span(10, 20), span(50, 70), span(80, 90)])
  expect(piecesOf(span(72, 78), pauses)).toEqual([span(72, 78)])
})

test('a label keeps the end of an id, where ids differ', () => {
  expect([90, 40, 25, 15].map((pixels) => shortId('WO-44189/10', pixels))).toEqual([
    'WO-44189',
    '44189',
    '189',
    '',
  ])
  expect(shortId('Prototype', 40)).toBe('Prot…')
})

test('eight families get eight plain colours, 32 get 32 looks, and all keep them', () => {
  const lookOf = familyLooks()
  const families = [
    'Steel',
    'Brass',
    'Red',
    'Blue',
    'A',
    'I',
    'Q',
    '',
    ...Array.from({ length: 62 }, (_, n) => `F${n}`),
  ]
  const looks = families.map(lookOf)
  expect(new Set(looks.slice(0, 8).map(({ colour, pattern }) => pattern || colour))).toEqual(
    new Set([0, 1, 2, 3, 4, 5, 6, 7]),
  )
  expect(new Set(looks.slice(0, 32).map(({ colour, pattern }) => colour + pattern)).size).toBe(32)
  expect(families.map(lookOf)).toEqual(looks)
})

test.each([1, 8, 48, 168, 672])('the axis of %i hours has marks, and room for each label', (hours) => {
  const { times, days } = ticksOf(span(1e9, 1e9 + 3600 * hours), 800)
  expect(times.length).toBeGreaterThanOrEqual(6)
  expect(800 / times.length).toBeGreaterThan(9 * times[0].label.length)
  expect(days.length).toBeGreaterThan(0)
  expect(days.length).toBeLessThan(10)
})
