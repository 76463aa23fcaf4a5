import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Papa from 'papaparse'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { jobsOf, type Day } from '../../../core/problem/day'
import { BUILT_CLI } from '../../support/app-process'
import { daysFrom, unrelated } from '../../support/shops'

const folder = mkdtempSync(join(tmpdir(), 'loadline-'))
afterAll(() => rmSync(folder, { recursive: true }))

const write = (name: string, text: string) => writeFileSync(join(folder, name), text)
const read = (name: string) => readFileSync(join(folder, name), 'utf8')
const rowsOf = (name: string) =>
  Papa.parse<Record<string, string>>(read(name), { header: true, skipEmptyLines: true }).data
const attempt = (line: string) =>
  spawnSync(process.execPath, [BUILT_CLI, ...line.split(' ')], { cwd: folder, encoding: 'utf8' })

function loadline(line: string) {
  const { status, stdout, stderr } = attempt(line)
  expect(status, stderr).toBe(0)
  return stdout
}

function matrix(days: Day[], jobsADay = Infinity) {
  const rows = days.flatMap((day) =>
    [...jobsOf(day)]
      .slice(0, jobsADay)
      .map(({ id, options }) => [day.label, id, ...options.map((o) => o.amounts[0].load)]),
  )
  return ['day,job,M0,M1,M2', ...rows].join('\n')
}

const later = daysFrom(2, 2, unrelated(30, 3))

beforeAll(() => {
  write('history.csv', matrix(daysFrom(6, 1, unrelated(30, 3))))
  write('today.csv', matrix(later))
  expect(loadline('train history.csv --out model.json')).toMatch(/180 jobs on 6 days[^]*M2[^]*too large/)
})

test('assign logs a row a job with its true time, the same each time, and never looks ahead', () => {
  loadline('assign today.csv --model model.json --out log.csv')
  const log = rowsOf('log.csv')
  const given = rowsOf('today.csv')
  expect(log.map(({ day, job, load }) => [day, job, load])).toEqual(
    given.map((row, at) => [row.day, row.job, row[log[at].machine]]),
  )
  write('morning.csv', matrix(later, 12))
  loadline('assign morning.csv --model model.json --out morning-log.csv')
  expect(rowsOf('morning-log.csv')).toEqual(log.filter(({ job }) => Number(job.slice(1)) <= 12))
})

test('a log written as a workbook reads back as the same assignments', () => {
  for (const name of ['back.csv', 'back.xlsx']) loadline(`assign today.csv --model model.json --out ${name}`)
  expect(loadline('inspect back.xlsx')).toBe(loadline('inspect back.csv'))
  expect(loadline('inspect back.csv').trim().split('\n')).toHaveLength(61)
})

test('routes requests over given links, and splits them when asked', () => {
  write('links.csv', 'from,to,capacity\nA,B,10\nA,C,30\nC,B,30\n')
  write('requests.csv', ['request,from,to,amount', ...[1, 2, 3, 4].map((n) => `R${n},A,B,10`)].join('\n'))
  const [{ lower, upper }] = JSON.parse(loadline('optimum requests.csv --links links.csv --json')).days
  expect([lower <= 1, upper >= 1, upper / lower < 1.001]).toEqual([true, true, true])

  loadline('train requests.csv --links links.csv --epsilon 0.05 --out net.json')
  loadline('assign requests.csv --links links.csv --model net.json --out paths.csv')
  expect(rowsOf('paths.csv').filter(({ option }) => option.includes('C'))).toHaveLength(3)
  loadline('assign requests.csv --links links.csv --model net.json --policy fractional --out flows.csv')
  const direct = rowsOf('flows.csv').filter(({ option }) => !option.includes('C'))
  expect(direct.map(({ share }) => Number(share))).toEqual(new Array(4).fill(expect.closeTo(0.25, 1)))
})

test('shares items by entitlement', () => {
  write('people.csv', 'machine,capacity\nP,1\nQ,3\n')
  write('items.csv', ['job,P,Q', ...Array.from({ length: 40 }, (_, n) => `I${n},1,1`)].join('\n'))
  loadline('train items.csv --machines people.csv --objective maxmin --lambda 0 --out share.json')
  loadline('assign items.csv --model share.json --out shares.csv')
  expect(rowsOf('shares.csv').filter(({ machine }) => machine === 'P')).toHaveLength(10)

  // Q already has 8 of the 36 that is their due, and keeps the entitlement that the model remembers.
  write('backlog.csv', 'machine,backlog\nQ,8\n')
  loadline('assign items.csv --model share.json --machines backlog.csv --out later.csv')
  expect(rowsOf('later.csv').filter(({ machine }) => machine === 'P')).toHaveLength(12)
})

test.each([
  ['makespan', 4 / 3],
  ['norm:2', Math.sqrt(3.2)],
  ['maxmin', 4 / 3],
  ['nash', Math.SQRT2],
  ['mean:1', 2],
])('optimum brackets %s', (objective, best) => {
  write('pair.csv', 'day,job,A,B\n2026-03-02,J1,1,2\n2026-03-02,J2,1,2\n')
  const { days } = JSON.parse(loadline(`optimum pair.csv --objective ${objective} --json`))
  expect(days).toEqual([
    { day: '2026-03-02', lower: expect.closeTo(best, 2), upper: expect.closeTo(best, 2) },
  ])
  expect(days[0].lower).toBeLessThanOrEqual(best + 1e-12)
  expect(days[0].upper).toBeGreaterThanOrEqual(best - 1e-12)
})

test('train says when amounts span too far for the weights, and its remedy works', () => {
  write('wide.csv', 'job,A,B,C\nJ1,1e9,1e-9,7e8\nJ2,1e9,7e8,1e9\n')
  const line = 'train wide.csv --objective maxmin --out wide.json'
  expect(attempt(line).stderr).toMatch(/Try --epsilon 0.05/)
  loadline(`${line} --epsilon 0.05`)
  const { expectedLoads, certificate } = JSON.parse(read('wide.json')).model
  expect(certificate.upper / Math.min(...expectedLoads)).toBeLessThan(1.05)
})

test('backtest prints each later day, the average and a verdict', () => {
  expect(loadline('backtest history.csv')).toMatch(
    /steered[^]*2026-01-05[^]*2026-01-06[^]*average[^]*[Ll]earning/,
  )
  const { days, learningCurve } = JSON.parse(loadline('backtest history.csv --learning-curve --json'))
  expect(days).toHaveLength(2)
  expect(learningCurve.points).toHaveLength(3)
})

test.each([
  ['train bad.csv --out kept.txt', /bad\.csv, row 3, column "B": .*-4/],
  ['train history.csv --objective fast --out kept.txt', /"fast" is not an objective/],
  ['train history.csv --epsilon 2 --out kept.txt', /ε is 2/],
  ['train kept.txt --out ./kept.txt', /would overwrite/],
  ['assign bad.csv --model model.json --out kept.txt', /bad\.csv, row 3/],
  ['assign today.csv --model history.csv --out kept.txt', /history\.csv: This is not a Loadline model/],
  ['assign today.csv --model missing.json --out kept.txt', /missing\.json: .*not there/],
  ['assign today.csv --model model.json --policy best --out kept.txt', /Allowed choices are steered/],
  ['assign today.csv --model model.json --seed x --out kept.txt', /whole number/],
  ['assign today.csv --model model.json --out nowhere/log.csv', /nowhere.log\.csv: .*not there/],
])('%s fails plainly and touches nothing', (line, message) => {
  write('bad.csv', 'job,A,B\nJ1,1,2\nJ2,3,-4\n')
  write('kept.txt', 'as it was')
  const { status, stderr } = attempt(line)
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/\n\s+at /)
  expect([read('kept.txt'), existsSync(join(folder, 'nowhere'))]).toEqual(['as it was', false])
})
