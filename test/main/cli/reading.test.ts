import { Command } from 'commander'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { jobsOf } from '../../../core/problem/day'
import { addInspectCommand } from '../../../main/cli/inspect'
import { addReadingFlags, loadDays, readInput, sideFiles } from '../../../main/cli/reading'

const folder = mkdtempSync(join(tmpdir(), 'loadline-reading-'))
afterAll(() => rmSync(folder, { recursive: true }))

let [files, told] = [0, '']
beforeEach(() => {
  told = ''
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text)))
  return () => spy.mockRestore()
})

function file(text: string): string {
  const path = join(folder, `${++files}.csv`)
  writeFileSync(path, text)
  return path
}

async function inspect(text: string, ...flags: string[]): Promise<string> {
  let printed = ''
  const spy = vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed += text)))
  const program = new Command().exitOverride()
  addInspectCommand(program)
  await program
    .parseAsync(['inspect', file(text), ...flags], { from: 'user' })
    .finally(() => spy.mockRestore())
  return printed
}

const HEADER = 'day,job,type,quantity,option,machine,load\n'

describe('inspect', () => {
  it('prints clean rows, and tells its guesses apart from them', async () => {
    expect(await inspect('Datum;Auftrag;Fräse (h)\n13.01.2026;007;1,5')).toBe(
      `${HEADER}2026-01-13,007,,,,Fräse,90\n`,
    )
    expect(told).toMatch(/Read as matrix[^]*--decimal comma/)
  })

  it('takes the reading flags', async () => {
    const text = 'Wann,Was,Wo,Lang,Satz\n03/04/2026 05:00,Cog,A,2,ok\n03/04/2026 07:00,Cog,A,9,stop'
    const maps = ['start=Wann', 'type=Was', 'machine=Wo', 'load=Lang'].flatMap((map) => ['--map', map])
    const flags = [
      '--layout',
      'log',
      '--where',
      'Satz!=stop',
      '--unit',
      'h',
      '--dates',
      'mdy',
      '--day-start',
      '5:30',
    ]
    expect(await inspect(text, ...maps, ...flags)).toBe(`${HEADER}2026-03-03,,Cog,,,A,120\n`)
  })

  it.each([
    'job,M1,M2\nJ1,1.125,2\n=J2,,3',
    'day,job,type,quantity,M1,M2\nMon,J1,Cog,5,1,2',
    'job,option,machine,load\nJ1,P,A,1\nJ1,P,B,2',
    'job,type,machine,load\nJ1,Cog,A,1\nJ1,Pin,B,2',
    'job,type,machine,start,end\nJ1,Cog,A,8:00,9:00\nJ1,Cog,A,9:00,9:30',
    'type,quantity\nCog,5',
    'machine,capacity\nA,2',
    'from,to,capacity\nA,B,2',
    'job,order,step,arrival,due,priority,family,M1,M2\nJ1,O1,10,2026-01-05 06:00,2026-01-06,2,Red,1,2',
    'machine,capacity,family\nA,2,Red',
    'machine,days,from,to\n,"Mon-Wed, Fri",22:00,6:00\nA,2026-12-25,,',
    'machine,from,to,minutes\n,Red,,5\nA,Red,Blue,7.5',
    'type,step,machine,pieces per hour,setup\nCog,10,A,120,5\nCog,20,B,30,',
  ])('prints what imports again as the same: %j', async (text) => {
    const once = await inspect(text)
    expect(await inspect(once)).toBe(once)
  })

  it('adds only the columns that the file has, after its own', async () =>
    expect(await inspect('due,job,M1,M2\n2026-01-06 12:00,J1,1,')).toBe(
      `${HEADER.trim()},due\n,J1,,,,M1,1,2026-01-06 12:00:00\n`,
    ))

  it('says what it made of a log, and prints the changeovers that it suggests', async () => {
    const log = 'job,type,machine,load\nA,Cog,M,5\n,Changeover,M,20\nB,Pin,M,6'
    expect(await inspect(log, '--suggest', 'changeovers')).toBe('machine,from,to,minutes\nM,,,20\n')
    expect(told).toMatch(/It holds 2 jobs[^]*1 changeover is left out[^]*--stops keep/)
  })

  it('names the flag that answers a question', async () => {
    await expect(inspect('day,M1\n03/04/2026,1')).rejects.toThrow(
      /row 2, column "day": .*--dates dmy or --dates mdy/,
    )
  })

  it('stops at bad rows unless told to skip them', async () => {
    const text = 'job,M1\nJ1,-1\nJ2,2\nJ3,?'
    await expect(inspect(text)).rejects.toThrow(/row 2, column "M1"[^]*row 4[^]*--skip-bad-rows/)
    expect(await inspect(text, '--skip-bad-rows')).toBe(`${HEADER},J2,,,,M1,2\n`)
    expect(told).toContain('Skipped 2 bad rows')
    await expect(inspect('job,M1\nJ1,-1', '--skip-bad-rows')).rejects.toThrow('No row of the file')
  })

  it.each([
    ['--map', 'colour=A'],
    ['--where', 'A'],
    ['--day-start', '24'],
    ['--unit', 'kg'],
    ['--zone', 'Mars/Olympus'],
    ['--like', 'Cog'],
  ])('refuses %s %s', async (...flag) => {
    await expect(inspect('job,M1\nJ1,1', ...flag)).rejects.toThrow('is invalid')
  })
})

describe('reading the input of a command', () => {
  const log = (...hours: number[]) =>
    file(`start,type,machine,load\n${hours.map((hour) => `2026-01-05 ${hour}:00,Cog,A,10`).join('\n')}`)

  it('counts the overlap of two logs once, and times orders by them', async () => {
    const { days, runTimes } = await readInput([log(7, 8), log(8, 9)], {})
    expect(days.map(({ ids }) => ids.length)).toEqual([3])
    const orders = await readInput([file('type\nCog')], {}, runTimes)
    expect([...orders.days[0].load]).toEqual([10])
  })

  it('cuts a file into days only if it has none', async () => {
    const { days } = await readInput([file('job,M1\nA,1\nB,2\nC,3')], { jobsPerDay: 2 })
    expect(days).toMatchObject([
      { label: 'Day 1', ids: ['A', 'B'] },
      { label: 'Day 2', ids: ['C'] },
    ])
    await expect(readInput([log(7)], { jobsPerDay: 2 })).rejects.toThrow('days of its own')
  })

  it("has a shop only on the clock, and lets each flag replace its part of a model's", async () => {
    const jobs = [file('job,M1\nJ1,1')]
    expect((await readInput(jobs, { zone: 'UTC' })).shop).toBeUndefined()
    const shop = { zone: 'Asia/Tokyo', shifts: [{ days: [0], hours: null }], changeovers: [{ minutes: 3 }] }
    const input = await readInput(jobs, { changeovers: file('from,to,minutes\nA,B,9') }, undefined, { shop })
    expect(input.shop).toEqual({ ...shop, changeovers: [{ from: 'A', to: 'B', minutes: 9 }] })
  })

  it('times orders by rates alone, and refuses to liken a type to one without times', async () => {
    const [orders, rates] = [[file('type,quantity\nPin,60')], file('type,machine,pieces per hour\nCog,A,120')]
    const { days } = await readInput(orders, { rates, like: [{ type: 'Pin', like: 'Cog' }] })
    expect([...days[0].load]).toEqual([30])
    await expect(readInput(orders, { rates, like: [{ type: 'Pin', like: 'Nut' }] })).rejects.toThrow('"Nut"')
  })

  it('makes machines of links', async () => {
    const requests = file('from,to,amount\nA,B,4')
    const input = await readInput([requests], { links: file('from,to,capacity\nA,B,10') })
    expect(input.machines).toEqual([{ name: 'A → B', capacity: 10, backlog: 0 }])
    await expect(readInput([requests], {})).rejects.toThrow('--links')
  })

  it('points out machines that the machines file lacks', async () => {
    await readInput([file('job,M1,M2\nJ1,1,2')], { machines: file('machine,capacity\nm1,480') })
    expect(told).toContain('does not list "M2"')
  })

  it('refuses a missing file, a folder and a file without jobs', async () => {
    await expect(readInput([join(folder, 'none.csv')], {})).rejects.toThrow('no such file')
    await expect(readInput([folder], {})).rejects.toThrow('folder')
    await expect(readInput([file('machine,capacity\nA,1')], {})).rejects.toThrow('not jobs')
  })
})

it("offers a log's day the machines that were there, unless told otherwise or assigning", async () => {
  const path = file(`day,type,machine,load\n${'2026-01-05,Cog,A,5\n2026-01-06,Cog,B,5\n'.repeat(6)}`)
  const counts = ({ days }) => days.map(({ machines }) => machines.length)
  const guessed = await readInput([path], {})
  expect(counts(guessed)).toEqual([1, 1])
  expect(told).toContain('(--available worked)')
  expect(counts(await readInput([path], { available: 'all' }))).toEqual([2, 2])
  expect(counts(await readInput([path], {}, guessed.runTimes))).toEqual([2, 2])
})

describe('a question about a file beside the jobs', () => {
  it('gives a remedy that works', async () => {
    const text = 'Part,Hall,Where,pieces per hour\nCap,North,Saw,60\n'
    const orders = file('job,type,quantity\na,Cap,10\n')
    await expect(readInput([orders], { rates: file(text) })).rejects.toThrow(
      /loadline inspect ".*" --layout rates with --map machine=HEADER.*give that to --rates/,
    )
    const clean = await inspect(text, '--layout', 'rates', '--map', 'machine=Where')
    const { days } = await readInput([orders], { rates: file(clean) })
    expect([days[0].machines, [...days[0].load]]).toEqual([['Saw'], [10]])
  })
})

describe('a stray booking', () => {
  const rows = Array.from({ length: 150 }, (_, t) => `J${t},Lap,${t ? `Lapper ${t % 2}` : 'Gauge'},10`)
  const log = () => file(`job,type,machine,minutes\n${rows.join('\n')}\n`)
  const offered = async (flags, clock, runTimes) =>
    (await readInput([file('job,type\nN1,Lap\n')], flags, runTimes, { clock })).days[0].machines

  it('is not offered on the clock, but its own job is still replayed there', async () => {
    const { runTimes, days } = await readInput([log()], {}, undefined, { clock: true })
    expect(await offered({}, true, runTimes)).not.toContain('Gauge')
    expect(told).toContain('"Lap" on "Gauge"')
    const jobs = [...jobsOf(days[0])].filter(({ options }) => options.length === 3)
    expect(jobs).toMatchObject([{ id: 'J0', recorded: 0 }])
    const rates = file('type,machine,min/pc\nLap,Gauge,12\n')
    expect(await offered({ rates }, true, runTimes)).toContain('Gauge')
  })

  it('is offered off the clock', async () => {
    const { runTimes } = await readInput([log()], {})
    expect(await offered({}, false, runTimes)).toContain('Gauge')
    expect(await offered({}, true, runTimes)).not.toContain('Gauge')
  })
})

describe('what a job needs', () => {
  it.each([
    [
      'order,step,type,quantity,option,machine,Run time,Setup,needs,wait (h),transfer,after,earliest\nA,10,Cog,9,Saw,Saw,5,2,Ann,,3,-,2026-03-02 09:00\nA,10,Cog,9,Saw,Saw,8,,Bo; Jig,,3,-,\nA,20,Cog,9,,,,,,4,,10,',
      /Saw,7,2,.*Ann,,3,-\n.*Saw,8,,.*"Bo; Jig".*\n.*A\/20,Cog,9,,,,,A,20,,,240,,10\n/,
    ],
    [
      'type,step,machine,min/pc,needs,wait (h),transfer,after\nCog,10,Saw,2,Ann,,5,\nCog,20,,,,1,,-',
      /Cog,Saw,2,10,Ann,,5,\nCog,,,20,,60,,-/,
    ],
    ['machine,count,needs\nBench,2,0.5 Fitter', /Bench,1,0,2,0.5 Fitter/],
    ['resource,count\nFitter,2.5', /Fitter,2.5/],
    ['machine,days,from,to,count\nFitter,Mon,06:00,14:00,2', /14:00,2/],
  ])('is printed by inspect so that it reads again as the same: %#', async (text, expected) => {
    const printed = await inspect(text)
    expect(printed).toMatch(expected)
    expect(await inspect(printed)).toBe(printed)
  })

  const jobs = () => [file('job,Saw,Bench\nA,5,6')]
  const bare = { zone: 'UTC', shifts: [], changeovers: [] }

  it('puts the days on the clock, by any one flag', async () => {
    const shopWith = async (flags) => (await readInput(jobs(), { zone: 'UTC', ...flags })).shop
    expect(await shopWith({ machines: file('machine,count\nSaw,1') })).toBeUndefined()
    expect(await shopWith({ tools: true })).toStrictEqual({ ...bare, tools: true })
    expect(await shopWith({ resources: file('Name,Qty\nFitter,2') })).toStrictEqual({
      ...bare,
      resources: [{ name: 'Fitter', count: 2 }],
    })
    expect(await shopWith({ machines: file('machine,count\nSaw,1\nBench,3') })).toStrictEqual({
      ...bare,
      workCentres: [{ name: 'Bench', count: 3 }],
    })
  })

  it("falls back on a model's shop, for whatever the files do not speak of", async () => {
    const workCentres = [
      { name: 'Saw', count: 2, needs: 'Ann' },
      { name: 'Bench', count: 3 },
    ]
    const shop = { ...bare, tools: true, resources: [{ name: 'Ann', count: 1 }], workCentres }
    expect((await readInput(jobs(), {}, undefined, { shop })).shop).toEqual(shop)
    const input = await readInput(jobs(), { machines: file('machine,count\nSaw,1') }, undefined, { shop })
    expect(input.shop.workCentres).toEqual([{ name: 'Saw', needs: 'Ann' }, workCentres[1]])
  })

  it('joins the rows of several files of shifts', async () => {
    const command = addReadingFlags(new Command())
    const paths = ['Saw', 'Ann'].map((name) => file(`machine,days,from,to\n${name},Mon,06:00,14:00`))
    const flags = command
      .parse(
        paths.flatMap((path) => ['--shifts', path]),
        { from: 'user' },
      )
      .opts()
    expect((await readInput(jobs(), flags)).shop.shifts.map(({ machine }) => machine)).toEqual(['Saw', 'Ann'])
    expect(sideFiles(flags)).toEqual(paths)
  })

  it('leaves a step that is sent away out of the loads, and says so', async () => {
    const said = vi.spyOn(console, 'error').mockImplementation(() => {})
    const daysOf = async (text) => loadDays((await readInput([file(text)], { layout: 'matrix' })).days)
    expect((await daysOf('job,Saw,wait\nA,5,\nB,,60'))[0].ids).toEqual(['A'])
    expect(said).toHaveBeenCalledWith(expect.stringContaining('1 step with a wait and no machine'))
    await expect(daysOf('job,Saw,wait\nB,,60')).rejects.toThrow('Every job has a wait')
    said.mockRestore()
  })
})
