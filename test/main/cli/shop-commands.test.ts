import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Papa from 'papaparse'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { BUILT_CLI } from '../../support/app-process'

const folder = mkdtempSync(join(tmpdir(), 'loadline-'))
afterAll(() => rmSync(folder, { recursive: true }))

const write = (name: string, ...lines: string[]) => writeFileSync(join(folder, name), lines.join('\n'))
const read = (name: string) => readFileSync(join(folder, name), 'utf8')
const attempt = (line: string) =>
  spawnSync(process.execPath, [BUILT_CLI, ...line.split(' ')], { cwd: folder, encoding: 'utf8' })

function assign(rows: string[], flags = '') {
  write('today.csv', HEADER, ...rows)
  const { status, stderr } = attempt(`assign today.csv --model model.json --out log.csv ${flags}`.trim())
  expect(status, stderr).toBe(0)
  return {
    stderr,
    log: Papa.parse<Record<string, string>>(read('log.csv'), { header: true, skipEmptyLines: true }).data,
  }
}

const HEADER = 'day,job,order,step,family,arrival,due,Saw,Mill'
const row = (job: string, step: number, family: string, times: string, day = '2026-03-27', due = '16:00') =>
  [day, `${job}-${step}`, job, step, family, `${day} 14:00`, `${day} ${due}`, times].join(',')

beforeAll(() => {
  const days = [2, 3, 4, 5, 6, 9, 10, 11].map((date) => `2026-03-${String(date).padStart(2, '0')}`)
  write(
    'history.csv',
    HEADER,
    ...days.flatMap((day) => [
      row('A', 1, 'oak', '20,30', day),
      row('A', 2, 'oak', ',25', day),
      row('B', 1, 'ash', '40,35', day),
    ]),
  )
  write('shifts.csv', 'machine,days,from,to', ',Mon-Fri,08:00,16:00')
  write('changeovers.csv', 'from,to,minutes', ',,10')
  const shop = '--shifts shifts.csv --changeovers changeovers.csv --zone Europe/Berlin'
  const { status, stdout, stderr } = attempt(
    `train history.csv --objective tardiness --out model.json ${shop}`,
  )
  expect(status, stderr).toBe(0)
  expect(stdout, 'with steps, the ladder has two rungs').toMatch(/nothing learned.*\nα .*\n$/)
})

test('the model remembers the shop, and the log has times, changeovers and lateness', () => {
  const { log } = assign([row('A', 1, 'oak', '90,'), row('A', 2, 'ash', '60,')], '--layout matrix')
  expect(log).toMatchObject([
    {
      order: 'A',
      step: '1',
      start: '2026-03-27 14:00:00',
      end: '2026-03-27 15:30:00',
      changeover: '0',
      late: '',
    },
    // Late by a weekend that summer time has shortened by an hour.
    {
      load: '60',
      start: '2026-03-27 15:30:00',
      end: '2026-03-30 08:40:00',
      changeover: '10',
      late: String(63 * 60 + 40),
    },
  ])
})

test.each(['weights', 'steered', 'earliest-finish'])(
  '--policy %s is named in the log, and repeats',
  (policy) => {
    const rows = [row('A', 1, 'oak', '20,30'), row('B', 1, 'ash', '25,20'), row('C', 1, 'oak', '9,9')]
    const { log } = assign(rows, `--policy ${policy} --moves`)
    expect(log.map(({ rule }) => rule)).toEqual([policy, policy, policy])
    expect(assign(rows, `--policy ${policy} --moves`).log).toEqual(log)
  },
)

test('odd input gets a plan and a remark', () => {
  const twice = row('A', 1, 'oak', ',20').replace('A-1', 'A-1b')
  const { log, stderr } = assign([
    row('A', 1, 'oak', '20,'),
    twice,
    row('B', 1, 'oak', '5,5', '2026-03-27', '09:00'),
  ])
  expect(log[1].start >= log[0].end).toBe(true)
  expect(stderr).toMatch(/have the same step, or none \("A"\)/)
  expect(stderr).toMatch(/due before they arrive \("B"\)/)
})

test('a job with no shift left is refused by name, and nothing is written', () => {
  write('last-day.csv', 'machine,days,from,to', 'Saw,2026-03-27,08:00,16:00')
  write('long.csv', HEADER, row('A', 1, 'oak', '500,'), row('A', 2, 'oak', ',5'))
  const { status, stderr } = attempt(
    'assign long.csv --model model.json --shifts last-day.csv --out none.csv',
  )
  expect(status).toBe(1)
  expect(stderr).toMatch(/A-1 cannot be finished.*Saw\. Add shifts/)
  expect(existsSync(join(folder, 'none.csv'))).toBe(false)
})

test('a policy without a clock says so, and --moves with it is refused', () => {
  const { log, stderr } = assign([row('A', 1, 'oak', '20,30')], '--policy sampled')
  expect(log[0].start).toBeUndefined()
  expect(stderr).toMatch(/no clock for the policy sampled/)
  expect(attempt('assign today.csv --model model.json --out log.csv --policy sampled --moves').status).toBe(1)
})

test('the backtest shows the ladder, and never calls a best plan a bound', () => {
  const { stdout } = attempt('backtest history.csv --objective flow')
  expect(stdout).toMatch(/best plan +earliest-finish +fastest +insertion +equal-weights +weights +steered/)
  expect(stdout.replace('is not a bound', '')).not.toMatch(/bound/)
})

test('a damaged clock in a model file is refused', () => {
  const file = JSON.parse(read('model.json'))
  file.clock.past.days[0][0].steps[0].machines[0] = 99
  write('damaged.json', JSON.stringify(file))
  expect(attempt('assign history.csv --model damaged.json --out log.csv').stderr).toMatch(
    /damaged at clock\.past/,
  )
})
