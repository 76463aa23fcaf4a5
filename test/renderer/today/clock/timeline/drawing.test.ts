import { expect, test } from 'vitest'
import { shortId } from '../../../../../renderer/today/clock/timeline/block-text'
import { familyColours } from '../../../../../renderer/today/clock/timeline/family-colours'
import { pausesOf, piecesOf } from '../../../../../renderer/today/clock/timeline/pieces'
import { ticksOf } from '../../../../../renderer/today/clock/timeline/ticks'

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

test('eight families get eight colours, and keep them', () => {
  const colourOf = familyColours()
  const families = ['Steel', 'Brass', 'Red', 'Blue', 'A', 'I', 'Q', '']
  const colours = families.map(colourOf)
  expect(new Set(colours).size).toBe(8)
  expect(colourOf('A ninth')).toBeLessThan(8)
  expect(families.map(colourOf)).toEqual(colours)
})

test.each([1, 8, 48, 168, 672])('the axis of %i hours has marks, and room for each label', (hours) => {
  const { times, days } = ticksOf(span(1e9, 1e9 + 3600 * hours), 800)
  expect(times.length).toBeGreaterThanOrEqual(6)
  expect(800 / times.length).toBeGreaterThan(9 * times[0].label.length)
  expect(days.length).toBeGreaterThan(0)
  expect(days.length).toBeLessThan(10)
})
