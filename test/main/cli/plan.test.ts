import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Papa from 'papaparse'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { BUILT_CLI } from '../../support/app-process'
import { randomShop } from '../../support/clock-shops'
import { PlanChecker } from '../../support/plan-checker'
import { changeoversCsv, jobsCsv, planRowsOf } from '../../support/shop-files'

type Row = Record<string, string>

const folder = mkdtempSync(join(tmpdir(), 'loadline-'))
afterAll(() => rmSync(folder, { recursive: true }))

const write = (name: string, ...lines: string[]) => writeFileSync(join(folder, name), lines.join('\n'))
const rowsOf = (name: string) =>
  Papa.parse<Row>(readFileSync(join(folder, name), 'utf8'), { header: true, skipEmptyLines: true }).data
const argsOf = (line: string) => [BUILT_CLI, 'plan', '--zone', 'UTC', ...line.split(' ')]
const attempt = (line: string) => spawnSync(process.execPath, argsOf(line), { cwd: folder, encoding: 'utf8' })

function plan(line: string) {
  const { status, stdout, stderr } = attempt(`${line} --out plan.csv`)
  expect(status, stderr).toBe(0)
  const rows = rowsOf('plan.csv')
  return { stdout, stderr, rows, starts: rows.map(({ job, machine, start }) => `${job} ${machine} ${start}`) }
}

function refusal(line: string) {
  const { status, stderr } = attempt(`${line} --out refused.csv`)
  expect([status, existsSync(join(folder, 'refused.csv'))]).toEqual([1, false])
  return stderr
}

const shop = randomShop(5, 60, 4, { steps: true, arrivals: true, changeovers: true, restrictions: true })
shop.machines = []
for (const job of shop.jobs) for (const { amounts } of job.options) amounts[0].load += 1.2345
const SHOP = 'shop.csv --changeovers changeovers.csv'

const check = (rows: Row[]) => new PlanChecker(shop).check(planRowsOf(Papa.unparse(rows)), 0.04)

beforeAll(() => {
  write('shop.csv', jobsCsv(shop.jobs))
  write('changeovers.csv', changeoversCsv(shop.shop.changeovers))
  write('three.csv', 'job,Saw,Mill', 'A,30,60', 'B,30,60', 'C,50,60')
})

test('writes a plan that can be run, aims at the due times, and prints its true figures', () => {
  const { rows, stdout } = plan(`${SHOP} --seconds 1`)
  const printed = /total lateness is ([\d,]+) minutes, weighted by priority/.exec(stdout)![1]
  expect(Math.abs(Number(printed.replace(',', '')) - check(rows).tardiness)).toBeLessThan(2)
  expect(stdout).toMatch(/Planned 60 jobs of \d+ orders[^]*best plan found/)
})

test('starts jobs without dates at --now, and stops once no plan can be better', () => {
  const { starts, stdout } = plan('three.csv --now 2026-02-09T06:00 --seconds 1000')
  expect(starts).toContain('C Mill 2026-02-09 06:00:00')
  expect(stdout).toMatch(/makespan is 60 minutes[^]*No plan can end sooner/)
})

test('starts them at the present without --now, and says so', () => {
  const before = Date.now()
  const { rows, stderr } = plan('three.csv')
  expect(Date.parse(`${rows[0].start}Z`)).toBeGreaterThanOrEqual(before)
  expect(stderr).toContain('the present')
})

test('makes one plan of several days, even where they use the same names', () => {
  const days = ['2026-02-09', '2026-02-10']
  write(
    'days.csv',
    'day,job,order,step,Saw,Mill',
    ...days.flatMap((day) => [`${day},J1,A,1,1500,`, `${day},J2,A,2,,60`]),
  )
  expect(plan('days.csv --objective flow').starts).toEqual([
    'J1 Saw 2026-02-09 00:00:00',
    'J1 Saw 2026-02-10 01:00:00',
    'J2 Mill 2026-02-10 01:00:00',
    'J2 Mill 2026-02-11 02:00:00',
  ])
})

test.skipIf(process.platform === 'win32')('keeps its best plan on Ctrl+C', async () => {
  const child = spawn(process.execPath, argsOf(`${SHOP} --seconds 1000 --out stopped.csv`), { cwd: folder })
  onTestFinished(() => void child.kill('SIGKILL'))
  let said = ''
  child.stderr.on('data', (text) => (said += text))
  await expect.poll(() => said).toContain('Searching')
  child.kill('SIGINT')
  expect(await once(child, 'close')).toEqual([0, null])
  expect(said).toContain('The best plan so far is in stopped.csv')
  check(rowsOf('stopped.csv'))
})

describe('planning again', () => {
  test('keeps the jobs that have started, are frozen or are pinned, and improves the others', () => {
    const { rows } = plan(`${SHOP} --objective makespan --seconds 0`)
    const pinned = rows.filter(({ start }) => start > '2026-01-05 08').at(0)!
    pinned.pinned = 'x'
    write('earlier.csv', Papa.unparse(rows))
    const later = plan(`${SHOP} --from earlier.csv --now 2026-01-05T04:00 --freeze 120 --seconds 1`).rows
    const place = ({ job, machine, start }: Row) => [job, machine, start]
    const kept = rows.filter((row) => row.start < '2026-01-05 06' || row === pinned)
    expect(kept.length).toBeGreaterThan(8)
    expect(later.map(place)).toEqual(expect.arrayContaining(kept.map(place)))
    expect(later.filter((row) => row.pinned).map(place)).toEqual([place(pinned)])
    expect(check(later).tardiness).toBeLessThan(check(rows).tardiness)
  })

  test('adds new jobs, drops those that are done, and remembers what they left the machine set up for', () => {
    write(
      'earlier.csv',
      'job;machine;start;family',
      'A;Saw;19.02.2026 06:00;oak',
      'B;Saw;19.02.2026 07:00;pine',
      'C;Saw;19.02.2026 09:00;oak',
    )
    write('left.csv', 'job,family,Saw,Mill', 'B,pine,60,', 'C,oak,60,', 'D,pine,30,')
    write('wood.csv', 'from,to,minutes', 'oak,pine,15', 'pine,oak,15')
    const { starts, stdout } = plan(
      'left.csv --layout matrix --changeovers wood.csv --from earlier.csv --now 2026-02-19T07:30',
    )
    expect(starts).toEqual([
      'B Saw 2026-02-19 07:00:00',
      'D Saw 2026-02-19 08:15:00',
      'C Saw 2026-02-19 08:45:00',
    ])
    expect(stdout).toMatch(/kept from the earlier plan: 1\..* New: 1\./)
  })

  test('starts nothing new before now, and no kept job before its own start, on machines that stood idle', () => {
    write('earlier.csv', 'job,machine,start', 'Done,Saw,2026-02-09 06:00', 'A,Saw,2026-02-09 07:00')
    expect(plan('three.csv --from earlier.csv --now 2026-02-09T07:10').starts).toEqual([
      'A Saw 2026-02-09 07:00:00',
      'B Saw 2026-02-09 07:30:00',
      'C Mill 2026-02-09 07:10:00',
    ])
  })

  test('refuses a pinned job on a machine that cannot run it, and a file that is no plan', () => {
    write('earlier.csv', 'job,machine,start,pinned', 'A,Lathe,2026-02-09 09:00,yes')
    expect(refusal('three.csv --from earlier.csv --now 2026-02-09')).toMatch(
      /row 2: A .* no run time on Lathe/,
    )
    expect(refusal('three.csv --from three.csv')).toContain('no column "machine"')
  })
})

describe('odd input', () => {
  test('gets a plan and a note where a step has two rows, an order is due before it arrives, or a machine is closed', () => {
    const times = '2026-02-09 06:00,2026-02-08 06:00'
    write('odd.csv', 'job,order,step,arrival,due,Saw,Mill', `J1,A,1,${times},60,1`, `J2,A,1,${times},60,1`)
    write(
      'shifts.csv',
      'machine,days,from,to',
      ',Mon-Fri,06:00,07:30',
      ',Mon,07:00,08:00',
      'Mill,2026-02-02,06:00,14:00',
    )
    const { rows, stderr } = plan('odd.csv --shifts shifts.csv')
    expect(rows.map(({ machine, end }) => `${machine} ${end}`)).toEqual([
      'Saw 2026-02-09 07:00:00',
      'Saw 2026-02-09 08:00:00',
    ])
    expect(stderr).toMatch(/same step[^]*due before they arrive[^]*no shift left/)
  })

  test('is refused where the shifts cannot hold the work', () => {
    write('shifts.csv', 'days,from,to', '2026-02-09,06:00,06:40')
    expect(refusal('three.csv --shifts shifts.csv --now 2026-02-09')).toContain(
      'too little shift time is left',
    )
  })

  test('is refused for flags that make no sense', () => {
    expect(refusal('three.csv --objective nash')).toContain('Use makespan, flow or tardiness')
    expect(refusal('three.csv --freeze 30')).toContain('--from')
  })
})
