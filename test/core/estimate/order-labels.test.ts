import { expect, test } from 'vitest'
import { orderLabels } from '../../../core/estimate/order-labels'

/** Each row is "day order step", and may end in an arrival. */
const labels = (...rows: string[]) =>
  orderLabels(
    rows.map((row) => {
      const [day, order, step, arrival] = row.split(' ')
      return { day, order, step: Number(step), arrival: arrival ? Number(arrival) : undefined }
    }),
  ).join(' ')

test('a later step joins the day of its order, even with an arrival of its own', () => {
  expect(labels('Mon A 10', 'Tue A 20', 'Tue B 10')).toBe('Mon Mon Tue')
  expect(labels('Mon A 10 1', 'Tue A 20 2')).toBe('Mon Mon')
})

test('where names are given out again, another arrival means another order', () => {
  const rows = [
    'Mon A 10 1',
    'Mon B 10 2',
    'Mon C 10 3',
    'Tue A 10 4',
    'Tue B 20 5',
    'Tue B 30 5',
    'Tue C 20 3',
  ]
  expect(labels(...rows)).toBe('Mon Mon Mon Tue Tue Tue Mon')
})

test('where most names start again each day, so does one whose route begins later', () => {
  expect(labels('Mon A 10', 'Mon B 10', 'Mon C 10', 'Tue A 10', 'Tue B 10', 'Tue C 20')).toBe(
    'Mon Mon Mon Tue Tue Tue',
  )
})
