import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Papa from 'papaparse'
import { afterAll, describe, expect, test } from 'vitest'
import { BUILT_CLI } from '../../support/app-process'
import { randomFeatures, randomShop } from '../../support/clock-shops'
import { PlanChecker } from '../../support/plan-checker'
import { asWritten, planRowsOf, shopFiles } from '../../support/shop-files'

type Row = Record<string, string>
/** The lines of `jobs.csv`, and of the files for the flags of these names. */
type Tables = { jobs: string[] } & Partial<Record<'shifts' | 'resources' | 'machines' | 'from', string[]>>

const folder = mkdtempSync(join(tmpdir(), 'loadline-'))
afterAll(() => rmSync(folder, { recursive: true }))

const write = (name: string, text: string) => writeFileSync(join(folder, name), text)
const read = (name: string) => readFileSync(join(folder, name), 'utf8')
const attempt = (args: string[]) =>
  spawnSync(process.execPath, [BUILT_CLI, ...args], { cwd: folder, encoding: 'utf8', timeout: 20_000 })

function run(args: string[]) {
  const { status, stdout, stderr } = attempt(args)
  expect(status, stderr).toBe(0)
  return stderr + stdout
}

function argsOf(tables: Tables) {
  const args = Object.entries(tables).flatMap(([name, lines]) => {
    write(`${name}.csv`, lines.join('\n'))
    return name === 'jobs' ? 'jobs.csv' : [`--${name}`, `${name}.csv`]
  })
  return [...args, '--zone', 'UTC']
}

/** 5 January 2026 is a Monday. */
const planning = (tables: Tables, now = '08:00') => [
  ...['plan', ...argsOf(tables), '--now', `2026-01-05 ${now}`],
  ...['--seconds', '0.3', '--out', 'plan.csv'],
]

function written(name: string) {
  const { data } = Papa.parse<Row>(read(name), { header: true, skipEmptyLines: true })
  const short = (stamp: string) => stamp.slice(8, 16).replace('05 ', '').replace('06 ', 'Tue ')
  return {
    rows: Object.fromEntries(data.map((row) => [row.job, row])),
    times: Object.fromEntries(data.map(({ job, start, end }) => [job, `${short(start)}-${short(end)}`])),
  }
}

const plan = (tables: Tables, now?: string) => ({ told: run(planning(tables, now)), ...written('plan.csv') })
const lastPlan = () => read('plan.csv').split('\n')

const SHIFTS = 'machine,days,from,to,count'
const NEEDS = 'job,machine,load,needs'
const DAY_SHIFT = [SHIFTS, ',Mon-Fri,08:00,16:00,']

describe('what a job needs', () => {
  test('outside steps may be first, between, last or alone, and run through the night', () => {
    const jobs = [
      'order,step,machine,load,wait,due',
      ...['A,10,,,60,', 'A,20,Saw,30,,', 'A,30,,,120,', 'A,40,Mill,30,,', 'A,50,,,600,2026-01-05 20:00'],
      'B,10,,,90,2026-01-05 09:00',
    ]
    const { times, told } = plan({ jobs, shifts: DAY_SHIFT })
    expect(times).toEqual({
      'A/10': '08:00-09:00',
      'A/20': '09:00-09:30',
      'A/30': '09:30-11:30',
      'A/40': '11:30-12:00',
      'A/50': '12:00-22:00',
      'B/10': '08:00-09:30',
    })
    expect(told).toContain('the total lateness is 150 minutes')
    expect(plan({ jobs, shifts: DAY_SHIFT, from: lastPlan() }, '10:00').times).toEqual(times)
  })

  test('the late shift of a crew takes one job over, and the other pauses', () => {
    const { times, rows } = plan({
      jobs: [NEEDS, 'Long,Saw,600,Operator', 'Short,Mill,300,Operator'],
      shifts: [SHIFTS, 'Operator,Mon-Fri,08:00,12:00,2', 'Operator,Mon-Fri,12:00,20:00,1'],
    })
    // 900 minutes of work: 480 before noon, and the rest by one person.
    expect(Object.values(times).sort().at(-1)).toBe('08:00-19:00')
    expect(Object.values(rows).filter(({ pauses }) => pauses)).toHaveLength(1)
  })

  test('a tool stays on its job overnight, where a person is free for another', () => {
    const jobs = [NEEDS, 'Long,Press,600,It', 'Short,Mill,60,It']
    const shifts = [SHIFTS, 'Press,Mon-Fri,08:00,16:00,', 'Mill,Mon-Fri,18:00,22:00,']
    expect(plan({ jobs, shifts }).times).toEqual({ Long: '08:00-Tue 10:00', Short: 'Tue 18:00-Tue 19:00' })
    const person = ['It,Mon-Fri,08:00,16:00,', 'It,Mon-Fri,18:00,22:00,']
    expect(plan({ jobs, shifts: [...shifts, ...person] }).times.Short).toBe('18:00-19:00')
  })

  test('the last batch, which is smaller, waits for the next morning', () => {
    const jobs = ['order,step,quantity,machine,load,transfer', 'A,10,50,Saw,500,20', 'A,20,50,Mill,100,']
    expect(plan({ jobs, shifts: DAY_SHIFT }).rows['A/20'].end).toBe('2026-01-06 08:40:00')
  })

  test('jobs with a family keep their own times, and are not taken for a work log', () => {
    const { rows } = plan({ jobs: [`${NEEDS},family`, 'A,Press,300,Die,red', 'B,Press,100,Die,red'] })
    expect([rows.A.load, rows.B.load]).toEqual(['300', '100'])
  })

  test('needs that are likely to be slips get a note', () => {
    const { told } = plan({
      jobs: [`${NEEDS},wait`, 'A,Saw,10,"Ann, Die",', 'B,Saw,10,Bo; Setter (setup),', 'C,,,Bo,30'],
      shifts: [SHIFTS, 'Boo,Mon-Fri,14:00,22:00,'],
    })
    expect(told).toContain('taken as one name ("Ann, Die")')
    expect(told).toContain('names that no job uses ("Boo")')
    expect(told).toContain('needed for setups ("Setter")')
    expect(told).toContain('needs, but no machine ("C")')
  })
})

describe('after an earlier plan', () => {
  const PINS = 'job,machine,start,pinned,unit,needs'

  test('work that fits runs before a pin, on its machine and with its person, and the rest after it', () => {
    const { times } = plan({
      jobs: [NEEDS, 'Pin,Saw,60,Ann', 'A,Saw,90,', 'B,Saw,200,', 'C,Mill,100,Ann', 'D,Mill,200,Ann'],
      from: [PINS, 'Pin,Saw,2026-01-05 10:00,yes,,Ann'],
    })
    expect(times).toMatchObject({ Pin: '10:00-11:00', B: '11:00-14:20', D: '11:00-14:20' })
    expect([times.A, times.C]).toEqual(['08:00-09:30', '08:00-09:40'])
  })

  const pair = {
    jobs: [NEEDS, 'A,Press,100,Ann|Bo', 'B,Press,100,Ann|Bo'],
    machines: ['machine,count', 'Press,2'],
  }

  test('a pin keeps its unit and its person, and one that names neither gets those that are free', () => {
    const from = [PINS, 'A,Press,2026-01-05 09:00,yes,,', 'B,Press,2026-01-05 09:30,yes,1,Ann']
    const { times, rows, told } = plan({ ...pair, from })
    expect(times).toEqual({ A: '09:00-10:40', B: '09:30-11:10' })
    expect([rows.A.unit, rows.A.needs, rows.B.unit, rows.B.needs]).toEqual(['2', 'Bo', '1', 'Ann'])
    expect(told).not.toContain('Some kept jobs')
  })

  test('says so where a pin cannot have the person that it names', () => {
    const { told } = plan({ ...pair, from: [PINS, 'A,Press,2026-01-05 09:00,yes,1,Cy'] })
    expect(told).toMatch(/other people or tools.*"A"/)
  })

  test.each(['', '10', 'A/10'])(
    'a step that is done and no longer listed still dries, with after "%s"',
    (after) => {
      const [header, paint, pack] = [
        'order,step,machine,load,wait,after',
        'A,10,Booth,60,240,',
        `A,20,Bench,30,,${after}`,
      ]
      const other = ['B,10,Saw,10,,', 'B,20,Saw,10,,']
      const from = [
        'job,order,step,machine,start,end,wait',
        'A/10,A,10,Booth,2026-01-05 08:00,2026-01-05 09:00,240',
        'A/20,A,20,Bench,2026-01-05 13:00,2026-01-05 13:30,',
      ]
      if (!after) expect(plan({ jobs: [header, paint, pack] }).times['A/20']).toBe('13:00-13:30')
      const { times, told } = plan(
        { jobs: [header, pack, ...other], from: after ? from : lastPlan() },
        '10:00',
      )
      expect(times['A/20']).toBe('13:00-13:30')
      expect(told).toContain('"A/20 until 2026-01-05 13:00:00"')
    },
  )
})

describe('refuses, with the cause and a remedy,', () => {
  const AFTER = 'job,machine,load,after'
  const jobs = [NEEDS, 'A,Saw,10,Ann']
  test.each<[string, Tables, RegExp]>([
    ['a circle', { jobs: [AFTER, 'A,Saw,10,B', 'B,Saw,10,A'] }, /A waits for B, which waits for A\. Correct/],
    ['an unknown id', { jobs: [AFTER, 'A,Saw,10,Z'] }, /A is to come after "Z", which is neither.* Correct/],
    ['too large a need', { jobs: [NEEDS, 'A,Saw,10,3 Packer'] }, /A needs 3 of Packer.* larger count/],
    [
      'shifts that never meet',
      { jobs, shifts: [...DAY_SHIFT, 'Ann,Mon-Fri,16:00,22:00,'] },
      /A needs Ann on Saw, and their shifts never meet\. Give/,
    ],
    ['a count of 0', { jobs, resources: ['resource,count', 'Ann,0'] }, /A needs Ann, and none .* above 0/],
    [
      'a need that is a machine',
      { jobs: [NEEDS, 'A,Saw,10,Crane', 'B,Crane,10,'] },
      /"Crane" is the name of a machine.* a name of its own/,
    ],
    [
      'a machine among the resources',
      { jobs, resources: ['resource,count', 'Saw,2'] },
      /"Saw" is the name of a machine/,
    ],
  ])('%s', (_, tables, message) => {
    const { status, stderr } = attempt(planning(tables))
    expect(status).toBe(1)
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
  })
})

test('a family that is a tool does not take the shifts of a machine of its name', () => {
  const jobs = ['job,family,machine,load', 'A,Saw,Saw,60', 'B,Saw,Mill,60']
  run([...planning({ jobs }), '--tools'])
  expect(Object.values(written('plan.csv').times).sort()).toEqual(['08:00-09:00', '09:00-10:00'])
  const { stderr } = attempt([...planning({ jobs, shifts: [SHIFTS, 'Saw,Mon-Fri,08:00,09:00,'] }), '--tools'])
  expect(stderr).toContain('"Saw" is the name of a machine')
})

test.each([1, 2, 4, 5])('random shop %i gets plans that can be run, from plan and from assign', (seed) => {
  const shop = randomShop(seed, 20, 3, randomFeatures(seed))
  const { files, args } = shopFiles(shop)
  for (const [name, text] of Object.entries(files)) write(name, text)
  const checker = new PlanChecker(asWritten(shop))
  const check = (name: string) => checker.check(planRowsOf(read(name)), 0.04)
  const now = ['--now', '2026-01-05 00:00']

  run(['plan', ...args, ...now, '--seconds', '0.3', '--out', 'plan.csv'])
  check('plan.csv')
  run(['train', ...args, '--objective', 'flow', '--out', 'model.json'])
  run(['assign', ...args, ...now, '--model', 'model.json', '--out', 'log.csv'])
  check('log.csv')
})

describe('a model', () => {
  const training = (tables: Tables) => [
    'train',
    ...argsOf(tables),
    '--objective',
    'flow',
    '--out',
    'model.json',
  ]
  const version = () => (JSON.parse(read('model.json')) as { version: number }).version

  test('with resources has version 3, and assign takes their counts from it', () => {
    const jobs = [`${NEEDS},wait`, 'A,Saw,60,Packer,', 'B,Mill,60,Packer,', 'C,Drill,60,Packer,', 'D,,,,30']
    expect(run(training({ jobs, resources: ['resource,count', 'Packer,2'] }))).not.toContain('left out')
    expect(version()).toBe(3)
    run(['assign', 'jobs.csv', '--model', 'model.json', '--now', '2026-01-05 08:00', '--out', 'log.csv'])
    const { A, B, C } = written('log.csv').times
    expect([A, B, C].sort()).toEqual(['08:00-09:00', '08:00-09:00', '09:00-10:00'])
  })

  test('without them stays at version 2', () => {
    run(training({ jobs: ['job,machine,load', 'A,Saw,60', 'B,Mill,60'], shifts: DAY_SHIFT }))
    expect(version()).toBe(2)
  })
})
