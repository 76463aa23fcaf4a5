import { expect, it } from 'vitest'
import { Cells } from '../../../core/desk/measuring/cells'
import { Paces } from '../../../core/desk/measuring/paces'
import { JobTimer } from '../../../core/estimate/job-timer'
import { seededRandom, standardNormal } from '../../../core/problem/random'
import { UNMEASURED } from '../../../core/problem/variation'
import { mean } from '../../../core/statistics/mean'

const SPREAD = 0.3

/** Two centres of three machines, with six types each. Every job is planned at `minutes`, from 30 rows of a log. */
function cellsAt(minutes = 60) {
  const types = ['Lathe', 'Mill'].flatMap((centre) =>
    [1, 2, 3, 4, 5, 6].map((type) => ({
      type: `${centre} work ${type}`,
      usualQuantity: 1,
      typical: null,
      cells: [1, 2, 3].map((unit) => ({
        machine: `${centre} ${unit}`,
        setup: minutes,
        rate: 0,
        rows: 30,
        allowed: true,
        edited: false,
      })),
    })),
  )
  const table = { types, machines: [], error: null }
  const variation = { ...UNMEASURED, runs: 1000, spread: SPREAD }
  return new Cells({ table, timer: new JobTimer(table), meanFactorOf: () => 1, variation })
}

const cells = cellsAt()
const isLathe = ({ machine }) => machine.startsWith('Lathe')

function report(
  paces: Paces,
  runs: number,
  seed: number,
  minutesOf: (cell, run: number) => number = () => 60,
  changeover = 0,
) {
  const random = seededRandom(seed)
  for (let run = 0; run < runs; run++) {
    const cell = cells.all[Math.floor(random() * cells.all.length)]
    const luck = Math.exp(SPREAD * standardNormal(random) - SPREAD ** 2 / 2)
    const changes = run % 2
    const minutes = minutesOf(cell, run) * luck + changes * changeover
    paces.add({
      cell,
      planned: 60,
      changeover: changeover && changes * 10,
      minutes,
      start: run,
      end: run + 1,
    })
  }
  return paces
}

const planned = (paces: Paces, which = cells.all) => mean(which.map((cell) => paces.steadyFactorOf(cell)))
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8]

it('leaves nearly all times alone under noise and forgotten clock-offs', () => {
  const shares = SEEDS.map((seed) => {
    const paces = report(new Paces(cells), 400, seed, (_, run) => (run % 20 ? 60 : 500))
    expect(paces.spread).toBeCloseTo(SPREAD, 1)
    return mean(cells.all.map((cell) => Number(paces.steadyFactorOf(cell) !== 1)))
  })
  expect(mean(shares)).toBeLessThan(0.15)
})

it('notices within 50 of its runs that a centre has slowed by a quarter, and when it is mended', () => {
  const after = SEEDS.map((seed) => {
    const paces = report(report(new Paces(cells), 300, seed), 100, -seed, (cell) => (isLathe(cell) ? 75 : 60))
    const slow = [
      planned(paces, cells.all.filter(isLathe)),
      planned(
        paces,
        cells.all.filter((cell) => !isLathe(cell)),
      ),
    ]
    return [...slow, planned(report(paces, 150, 10 + seed))]
  })
  const [lathes, mills, mended] = [0, 1, 2].map((at) => mean(after.map((each) => each[at])))
  expect(lathes).toBeGreaterThan(1.15)
  expect(lathes).toBeLessThan(1.3)
  expect(mills).toBeCloseTo(1, 1)
  expect(mended).toBeCloseTo(1, 1)
})

it('believes wild times once they keep coming, but never a start and finish that are pressed together', () => {
  expect(planned(report(new Paces(cells), 300, 1, () => 300))).toBeCloseTo(5, 0)
  expect(planned(report(new Paces(cells), 300, 1, () => 0.1))).toBe(1)
})

it('tells a long changeover from a long run', () => {
  const paces = report(new Paces(cells), 1000, 1, undefined, 30)
  expect(planned(paces)).toBeLessThan(1.06)
  expect(paces.changeoverOn('Mill 1').factor).toBeGreaterThan(2.4)
})

it('does not count twice what a new table has learned too', () => {
  const stored = report(new Paces(cells), 600, 1, () => 90).stored()
  for (const minutes of [60, 75, 90]) {
    const later = cellsAt(minutes)
    expect((minutes * planned(new Paces(later, stored), later.all)) / 90).toBeCloseTo(1, 1)
  }
})
