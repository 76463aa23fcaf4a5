import { minutesFor, type RunTime, type TypeTimes } from '../../estimate/run-times'
import type { TimeSource } from '../../events/learned'
import type { Job } from '../../problem/job'
import { UNMEASURED, type Variation } from '../../problem/variation'
import type { Records } from '../floor/setting'
import type { Work } from '../floor/work'

/** One kind of work on one machine. Each exists once, so it can be a key. */
export interface Cell {
  /** The row of the table, or for a job with times of its own, its type. */
  type: string
  machine: string
  source: TimeSource
  /** The first of the machines that share its machine's work, unless that works alone. */
  centre?: string
  /** How many rows of the work logs stand behind its time, and the spread that they showed. */
  rows: number
  spread: number
  row?: TypeTimes
  timing?: RunTime
}

/** An option of a job, with the minutes for the whole job that reports are compared with. */
export interface Timed {
  cell: Cell
  planned: number
}

/** Two machines are of one centre if they share this much of the kinds of work that either does. */
const SHARED_WORK = 0.25
/** Times that differ by less than this part are the same. */
const SAME_TIME = 1e-9

/** Tells which cell of the table of run times a job's option is timed by. */
export class Cells {
  readonly variation: Variation
  /** Those of the table. */
  readonly all: Cell[] = []
  private readonly listed = new Map<string, Cell>()
  private readonly others = new Map<string, Cell>()
  private readonly centres: Map<string, string>
  private readonly spreads: Map<string, number>
  private readonly timed = [new WeakMap<Job, Timed[]>(), new WeakMap<Job, Timed[]>()]

  constructor(private readonly records?: Records) {
    const types = records?.table.types ?? []
    this.variation = records?.variation ?? UNMEASURED
    this.spreads = new Map(this.variation.types?.map(({ type, spread }) => [type, spread]))
    this.centres = centresOf(types)
    for (const row of types)
      for (const timing of row.cells) {
        const { machine, rows, edited } = timing
        const cell: Cell = {
          ...this.cell(row.type, machine),
          source: edited ? 'typed' : 'log',
          rows,
          row,
          timing,
        }
        this.listed.set(`${row.type}\t${machine}`, cell)
        if (timing.allowed) this.all.push(cell)
      }
  }

  inTable(type: string, machine: string): Cell | undefined {
    return this.listed.get(`${type}\t${machine}`)
  }

  /** For the jobs that came with their own times. */
  own(type: string, machine: string): Cell {
    const key = `${type}\t${machine}`
    let cell = this.others.get(key)
    if (!cell) this.others.set(key, (cell = this.cell(type, machine)))
    return cell
  }

  /** What turns the time that the table shows for a cell into a mean. */
  meanFactorOf({ source, type }: Cell): number {
    return source === 'log' ? (this.records?.meanFactorOf(type) ?? 1) : 1
  }

  minutesOf(cell: Cell, quantity: number): number {
    return cell.timing ? minutesFor(cell.timing, quantity) * this.meanFactorOf(cell) : NaN
  }

  /** By option. A job is the table's if it has the table's times, or had them before reports corrected them. */
  of({ job, corrected }: Pick<Work, 'job' | 'corrected'>): Timed[] {
    const known = this.timed[corrected ? 1 : 0]
    let timed = known.get(job)
    if (timed) return timed
    const typed = { ...job, type: job.type ?? '' }
    timed = job.options.map(({ amounts: [{ machine, load }] }): Timed => {
      const found = this.records?.timer.cellOf(typed, machine)
      const isSame = found && Math.abs(found.minutes - load) <= SAME_TIME * load
      const cell = found && (isSame || corrected) ? this.inTable(found.row, found.cell.machine) : undefined
      return found && cell
        ? { cell, planned: found.minutes * this.meanFactorOf(cell) }
        : { cell: this.own(found?.row ?? typed.type, machine), planned: load }
    })
    known.set(job, timed)
    return timed
  }

  private cell(type: string, machine: string): Cell {
    const spread = this.spreads.get(type) ?? this.variation.spread
    return { type, machine, source: 'own', centre: this.centres.get(machine), rows: 0, spread }
  }
}

function centresOf(types: readonly TypeTimes[]): Map<string, string> {
  const work = new Map<string, Set<string>>()
  for (const { type, cells } of types)
    for (const { machine, allowed } of cells)
      if (allowed) work.set(machine, (work.get(machine) ?? new Set<string>()).add(type))
  const areAlike = (a: Set<string>, b: Set<string>): boolean => {
    let both = 0
    for (const type of a) if (b.has(type)) both++
    return both >= SHARED_WORK * (a.size + b.size - both)
  }
  const centres = new Map<string, string>()
  const left = new Map([...work].sort(([a], [b]) => Number(a > b) - Number(a < b)))
  for (const [first, own] of left) {
    left.delete(first)
    const members = [own]
    for (const member of members)
      for (const [machine, other] of left)
        if (areAlike(member, other)) {
          left.delete(machine)
          members.push(other)
          centres.set(first, first).set(machine, first)
        }
  }
  return centres
}
