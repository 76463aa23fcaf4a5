import { expect, test } from 'vitest'
import {
  formatChance,
  formatCount,
  formatDay,
  formatMinutes,
  formatNumber,
  formatOdds,
  formatPercent,
} from '../../../core/words/format'

const mark = (1.5).toLocaleString()[1]

test.each([
  [0, '0 min'],
  [0.5, '30 s'],
  [4.54, `4${mark}5 min`],
  [45.4, '45 min'],
  [59.7, '1 h'],
  [425, '7 h 05 min'],
  [479.6, '8 h'],
  [7230, '121 h'],
  [-90, '−1 h 30 min'],
  [NaN, '–'],
])('%d minutes read as %s', (minutes, text) => expect(formatMinutes(minutes)).toBe(text))

test('small numbers keep three digits, and large ones no decimals', () => {
  expect(formatNumber(0.0012345)).toBe(`0${mark}00123`)
  expect(formatNumber(123.45)).toBe('123')
  expect(formatNumber(Infinity)).toBe('–')
})

test('a percentage that rounds to nothing has no sign', () => {
  expect(formatPercent(-1e-9)).toBe(`0${mark}0%`)
  expect(formatPercent(0.042)).toBe(`4${mark}2%`)
})

test('odds are in round numbers, and no chance is a certainty', () => {
  expect([0.8, 0.95, 0.97].map(formatOdds)).toEqual(['8 times in 10', '19 times in 20', '97 times in 100'])
  expect([0, 0.004, 0.42, 0.996, 1].map(formatChance)).toEqual([
    'under 5%',
    'under 5%',
    '42%',
    'over 95%',
    'over 95%',
  ])
})

test('only one is singular', () => {
  expect([0, 1, 2].map((count) => formatCount(count, 'person', 'people'))).toEqual([
    '0 people',
    '1 person',
    '2 people',
  ])
})

test('a label that is no date stays as it is', () => {
  expect(['Week 3', '2026-13-45', ''].map((label) => formatDay(label))).toEqual([
    'Week 3',
    '2026-13-45',
    'Undated',
  ])
  expect(formatDay('2026-03-17')).toMatch(/17/)
})
