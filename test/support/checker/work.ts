import { countAt, cut, type Hours, type Span } from './hours'
import { fits, type Hold, type Resources } from './resources'
import type { Way } from './ways'

/** Times are minutes from ORIGIN. Rows of one machine with equal start and end must be in running order. */
export interface PlanRow {
  job: string
  /** Empty for an outside step. */
  machine: string
  /** Which of a work centre's machines it is, from 1. */
  unit?: number
  start: number
  end: number
  /** The needs that were chosen, as in "2 Packer; Turner 1; Setter (setup)". */
  needs?: string
  /** When the job stands still because someone of its crew has gone home and the rest are busy. */
  pauses?: Span[]
}

/** What a row amounts to. */
export interface Work {
  row: PlanRow
  /** The minutes of changeover and setup, and the minutes after them in which pieces are made. */
  setup: number
  run: number
  /** When it is really worked on. */
  stretches: Span[]
  holds: Hold[]
  /** Why the row cannot be done in this way. */
  fault?: string
}

/** Follows a row from its start to its end, on a machine that is open in the hours `open`. */
export function workOf(
  row: PlanRow,
  way: Way,
  changeover: number,
  open: Hours,
  resources: Resources,
  slack: number,
): Work {
  const { job, start, end, pauses = [] } = row
  const work: Work = {
    row,
    setup: changeover + way.setup,
    run: way.load - way.setup,
    stretches: [],
    holds: [],
  }
  const crews = [...way.holding.setup.keys()].filter((name) => resources.isCrew(name))
  const there = (name: string, time: number) => countAt(resources.hoursOf(name), time)
  const changes = [open, pauses, ...crews.map((name) => resources.hoursOf(name))].flatMap((spans) =>
    spans.filter(({ from, to }) => to > start && from < end),
  )
  const pieces = cut({ from: start, to: end }, changes)
  const needed = changeover + way.load
  let worked = 0
  let lastWorked: number | undefined

  for (let piece = pieces.shift(); piece; piece = pieces.shift()) {
    const { from } = piece
    // With rounded times, a setup that ends with its setter's shift must not seem to run into the next.
    const isSetup = worked < work.setup - slack
    const amounts = isSetup ? way.holding.setup : way.holding.run
    const people = [...amounts].filter(([name]) => crews.includes(name))
    const canWork =
      countAt(open, from) > 0 && people.every(([name, amount]) => fits(amount, there(name, from)))
    const isPaused = pauses.some((pause) => pause.from <= from && from < pause.to)
    const isWorked = canWork && !isPaused
    const to = isWorked && isSetup ? Math.min(piece.to, from + work.setup - worked) : piece.to
    if (to < piece.to) pieces.unshift({ from: to, to: piece.to })

    if (isWorked) {
      work.stretches.push({ from, to })
      worked = to < piece.to ? work.setup : worked + to - from
      if (to - from > slack || lastWorked === undefined) lastWorked = from
    } else if (canWork && to - from > slack) {
      const before = lastWorked ?? from
      if (!people.some(([name]) => there(name, from) < there(name, before)))
        work.fault ??= `${job} pauses at minute ${from}, when none of its people has gone home.`
    }
    for (const [resource, amount] of needed > 0 ? amounts : [])
      if (isWorked || !crews.includes(resource)) work.holds.push({ job, resource, amount, from, to })
  }

  if (!pauses.every(({ from, to }) => start - slack <= from && from <= to && to <= end + slack))
    work.fault = `${job} has a pause that is not between its start and end.`
  if (!(end >= start && Math.abs(worked - needed) <= slack))
    work.fault ??= `${job} gets ${worked} minutes, and needs ${needed}.`
  return work
}
