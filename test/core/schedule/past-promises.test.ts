import { describe, expect, test } from 'vitest'
import { variationOf } from '../../../core/estimate/variation'
import { mixHash } from '../../../core/problem/random'
import { backtestPromises } from '../../../core/schedule/backtest/promises'
import { Calibration, type Check } from '../../../core/schedule/simulate/calibration'
import { orderLogOf } from '../../../core/schedule/train/logged-orders'
import { isHeldUp, PastPromises, startingChecks } from '../../../core/schedule/train/past-promises'
import { DAY, FACTORY_KINDS, generateFactory, type FactoryOrder } from '../../support/factory'
import { logOf } from '../../support/factory-log'

const factory = generateFactory({ ...FACTORY_KINDS.machining, machines: 4, load: 0.55 }, 3, 0, 16)
const { shop, wallAt } = factory
const setting = { objective: 'tardiness', shop } as const
const material = ({ arrival }: FactoryOrder) => (2 * DAY * mixHash(arrival, 5)) / 2 ** 32
const [brisk, held] = [logOf(factory), logOf(factory, material)]

describe('a log that is cut at both ends', () => {
  const [from, to] = [wallAt(2 * DAY + 200), wallAt(14 * DAY + 300)]
  const rows = brisk.rows.filter(({ start, end }) => start! >= from && end! <= to)
  const nameOf = ({ steps: [{ job }] }: ReturnType<typeof orderLogOf>['orders'][number]) =>
    job.order ?? job.id
  const cutOff = (isOutside: (row: (typeof rows)[number]) => boolean, names: string[]) =>
    names.filter((name) => brisk.rows.some((row) => (row.order ?? row.id) === name && isOutside(row)))

  test('shows which orders it leaves unfinished', () => {
    const { orders } = orderLogOf(rows, shop)
    const unfinished = cutOff(({ end }) => end! > to, orders.map(nameOf))
    expect(unfinished.length).toBeGreaterThan(0)
    expect(orders.filter(({ isFinished }) => !isFinished).map(nameOf)).toEqual(unfinished)
  })

  test('shows which began before it, even without arrivals', () => {
    const { orders } = orderLogOf(
      rows.map((row) => ({ ...row, arrival: undefined })),
      shop,
    )
    const begun = cutOff(({ start }) => start! < from, orders.map(nameOf))
    expect(begun.length).toBeGreaterThan(0)
    expect(orders.filter(({ isFromStart }) => !isFromStart).map(nameOf)).toEqual(begun)
  })
})

test('a promise depends on nothing that happened after its order came', () => {
  const now = orderLogOf(held.rows, shop).orders.find(({ arrival }) => arrival > wallAt(8 * DAY))!.arrival
  const promisesIn = (rows: typeof held.rows) => {
    const log = orderLogOf(rows, shop)
    const past = new PastPromises(log, setting)
    past.promise(log.orders.filter(({ arrival }) => arrival <= now).slice(-6), 6)
    return past.promises.map(({ promise, likely, planned }) => [promise, likely, planned])
  }
  const spoiled = (after: number) =>
    held.rows.map((row) => {
      if (row.end! <= after) return row
      const later = { ...row, load: 3 * row.load, end: row.end! + 86_400 }
      return row.start! <= after ? later : { ...later, machine: 'New', start: row.start! + 86_400 }
    })
  const promises = promisesIn(held.rows)
  expect(promises).toHaveLength(6)
  expect(promisesIn(spoiled(now))).toEqual(promises)
  expect(promisesIn(spoiled(now - 3 * 86_400))).not.toEqual(promises)
})

test('promises allow for material that comes late, which a plan does not', () => {
  const { figures } = backtestPromises(held.rows, setting)
  const [promise, plan] = figures!.ways.map(({ kept }) => kept / figures!.orders)
  expect(promise).toBeGreaterThan(0.8)
  expect(plan).toBeLessThan(0.3)
  expect(figures!.ways[0].medianLeadTime).toBeLessThan(1.5 * figures!.took.long)
})

test('a past that was only run by a plainer rule hands on no waits and no checks', () => {
  expect(isHeldUp(variationOf(held.rows, shop))).toBe(true)
  expect(isHeldUp(variationOf(brisk.rows, shop))).toBe(false)
  expect(startingChecks(orderLogOf(brisk.rows, shop), setting)).toEqual([])
})

test("a log's checks give way to the floor's own", () => {
  const checks = (error: number, count: number) => new Array<Check>(count).fill([error, error])
  const promiseAfter = (own: Check[], carried?: Check[]) =>
    new Calibration(own, 0.9, carried).rangeOf(Float64Array.of(100)).promise
  expect(promiseAfter([], checks(1, 40))).toBeGreaterThan(1.5 * promiseAfter([]))
  expect(promiseAfter(checks(0, 40), checks(1, 40))).toBe(promiseAfter(checks(0, 40)))
})

test.each([
  ['takes a work log', []],
  ['started or ended', held.rows.map((row) => ({ ...row, start: undefined, end: undefined }))],
  [
    'arrived',
    held.rows.map((row, at) => ({
      ...row,
      id: `J${at}`,
      order: undefined,
      step: undefined,
      arrival: undefined,
    })),
  ],
  ['It takes 20 orders', held.rows.slice(0, 20)],
  ['It takes 20 orders', held.rows.slice(0, 1)],
])('what cannot be told is said: %s', (cause, rows) => {
  const { figures, reasons } = backtestPromises(rows, setting)
  expect(figures).toBeNull()
  expect(reasons[0]).toContain(cause)
})
