import { JobTimer } from '../../../core/estimate/job-timer'
import { timingWarnings } from '../../../core/estimate/timing-warnings'
import type { Tally } from '../../../core/intake/overlay'
import { isDated } from '../../../core/problem/day'
import { nameKey } from '../../../core/problem/names'
import type { Choices } from '../../../core/tables/choices'
import { UNUSED_COLUMNS } from '../../../core/tables/findings'
import type { History } from '../data/history'
import type { JobLine } from '../data/job-lines'
import { planMachines, unknownMachines, type MachineChange } from '../data/machine-rows'
import { usualCapacity } from '../data/machines'
import type { ShopRows } from '../data/shop/tables'
import { explanationOf, type Explanation } from './explanation'
import { logFacts, type LogFacts } from './log-facts'
import type { Placement } from './place-days'
import { everyMachine, type Effect, type ImportPlan, type Obstacle } from './plan-import'
import { rateLines } from './plan-rates'
import { dayLines, LINES_SHOWN, orderLines } from './preview-lines'
import type { DeskReading } from './unplanned'

const FAULTS_SHOWN = 200

export interface DaysPreview extends Omit<Placement, 'parts' | 'batches'> {
  on: 'days'
  days: number
  /** The first and the last, where they are dates. */
  span: [string, string] | null
  undated: boolean
  lines: JobLine[]
  machines: number
  newMachines: string[]
  /** What the new machines will get. */
  usualCapacity: number
  log: LogFacts | null
}

interface MachinesPreview extends Tally {
  on: 'machines'
  changes: MachineChange[]
  /** Machines in use that the file leaves out, although it gives the others other capacities. */
  leftOut: string[]
}

interface RatesPreview extends Tally {
  on: 'rates'
  lines: JobLine[]
  /** Empty while the workspace has no machines, when all are new as a matter of course. */
  newMachines: string[]
}

interface ShopPreview extends Tally {
  on: 'shop'
  shown: ShopRows
  newMachines: string[]
}

interface QueuePreview {
  on: 'queue'
  lines: JobLine[]
  unknownTypes: string[]
  /** Where their times deserve doubt, in whole sentences. */
  warnings: string[]
}

/** Small enough for the page, whatever the size of the file. */
export interface Preview extends Omit<DeskReading, 'content'> {
  explanation: Explanation | null
  /** The note that lists them. It is not among the `notes`. */
  unusedColumns?: string
  choices: Choices
  remembered: boolean
  effect:
    | DaysPreview
    | MachinesPreview
    | RatesPreview
    | ShopPreview
    | QueuePreview
    | { on: 'nothing'; obstacle: Obstacle | null }
}

/** `now` is the shop's wall time. */
export function previewOf(plan: ImportPlan, history: History, now: number): Preview {
  const { reading, choices, remembered, effect } = plan
  const { file, sheet, top, layout, columns, mapping, guesses, questions, notes, faults, rows } = reading
  const unusedColumns = notes.find((note) => note.startsWith(UNUSED_COLUMNS))
  return {
    ...{
      file,
      sheet,
      top,
      layout,
      columns,
      mapping,
      guesses,
      questions,
      rows,
      choices,
      remembered,
      unusedColumns,
    },
    notes: notes.filter((note) => note !== unusedColumns),
    unplanned: reading.unplanned,
    explanation: explanationOf(plan, history, now),
    faults: faults.slice(0, FAULTS_SHOWN),
    effect: effectPreview(effect, history),
  }
}

function effectPreview(effect: Effect, history: History): Preview['effect'] {
  switch (effect.on) {
    case 'nothing':
      return effect
    case 'days':
      return daysPreview(effect, history)
    case 'rates': {
      const known = everyMachine(history)
      const newMachines = known.length
        ? unknownMachines(
            known,
            effect.rates.map(({ machine }) => machine),
          )
        : []
      return {
        on: 'rates',
        ...effect.tally,
        newMachines,
        lines: rateLines(effect.rates).slice(0, LINES_SHOWN),
      }
    }
    case 'shop': {
      const { tally, brought, newMachines } = effect
      const shown = { ...brought, rows: brought.rows.slice(0, LINES_SHOWN) } as ShopRows
      return { on: 'shop', ...tally, shown, newMachines }
    }
    case 'queue': {
      const timer = new JobTimer(history.runTimes)
      const unknownTypes = [...new Set(effect.orders.flatMap((order) => timer.missingTimes(order) ?? []))]
      const lines = orderLines(effect.orders, timer)
      return { on: 'queue', lines, unknownTypes, warnings: timingWarnings(effect.orders, timer) }
    }
    case 'machines': {
      const changes = planMachines(everyMachine(history), effect.entries)
      const listed = new Set(changes.map(({ after }) => after.id))
      const usual = usualCapacity(changes.map(({ after }) => after))
      const leftOut = history.machines.filter(
        (machine) => !machine.listed && !listed.has(machine.id) && machine.capacity !== usual,
      )
      return { on: 'machines', ...effect.tally, changes, leftOut: leftOut.map(({ name }) => name) }
    }
  }
}

function daysPreview(
  { days, undated, placement }: Extract<Effect, { on: 'days' }>,
  history: History,
): DaysPreview {
  const { added, changed, same, replaced, sharedDays, overlap, overlaps, batches } = placement
  const dates = [...days.keys()].filter(isDated).sort()
  const names = new Set(batches.flatMap(({ machines }) => machines))
  return {
    ...{ on: 'days', added, changed, same, replaced, sharedDays, overlap, overlaps, undated },
    lines: dayLines(days),
    days: days.size,
    span: dates.length ? [dates[0], dates[dates.length - 1]] : null,
    machines: new Set(Array.from(names, nameKey)).size,
    newMachines: unknownMachines(everyMachine(history), names),
    usualCapacity: usualCapacity(history.machines),
    log: logFacts(days, history),
  }
}
