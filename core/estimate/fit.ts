import { NameBook } from '../problem/name-book'
import { fitEffects } from './effects'
import { median, trimmedMean } from '../statistics/median'
import type { RunTimes, Timing } from './run-times'
import { fitSlope, logLevels, noiseOf, type Sample } from './slope'
import type { LogRow } from '../problem/work-log'

/** Where nothing in the log says how time grows with quantity, half of it is taken to. */
const UNKNOWN_SLOPE = 0.5
const UNKNOWN_NOISE = 0.25
/** Fewer rows than this take the slope of their type. */
const ROWS_FOR_OWN_SLOPE = 5
/** A trimmed mean has this many times the variance of a mean. */
const TRIMMED_VARIANCE = 1.15

interface Cell {
  type: number
  machine: number
  rows: number
  sample: Sample
  slope: number
}

interface TypeFit {
  usualQuantity: number
  /** The least and the most, where the log has any. */
  quantities?: [number, number]
  slope: number
  cells: Cell[]
}

/** The table of middle times, without its held-out error. Slopes lean on the type and then the shop, levels on type × machine. */
export function fitRunTimes(rows: readonly LogRow[]): Omit<RunTimes, 'error'> {
  const [typeNames, machineNames] = [new NameBook(), new NameBook()]
  const grouped: Map<number, LogRow[]>[] = []
  for (const row of rows) {
    const byMachine = (grouped[typeNames.indexOf(row.type)] ??= new Map())
    const machine = machineNames.indexOf(row.machine)
    if (!byMachine.get(machine)?.push(row)) byMachine.set(machine, [row])
  }
  const types = grouped.map(observe)
  const noise = fitSlopes(types)

  const timed = types.flatMap(({ cells }) => cells).filter(({ sample }) => sample.length > 0)
  const measures = timed.map(({ type, machine, sample, slope }) => ({
    type,
    machine,
    level: trimmedMean(logLevels(sample, slope)),
    variance: (TRIMMED_VARIANCE * noise ** 2) / sample.length,
  }))
  const effects = fitEffects(measures, types.length, machineNames.names.length)
  const levels = new Map(timed.map((cell, at) => [cell, effects.levels[at]]))

  return {
    machines: machineNames.names.map((name, machine) => ({
      name,
      pace: Math.exp(effects.machines[machine]),
    })),
    types: types.map(({ usualQuantity, quantities, slope, cells }, type) => {
      const takesTime = cells.some(({ sample }) => sample.length > 0)
      const timing = (logLevel: number, slope: number): Timing => {
        const level = takesTime ? Math.exp(logLevel) : 0
        return { setup: rounded(level * (1 - slope)), rate: rounded((level * slope) / usualQuantity) }
      }
      return {
        type: typeNames.names[type],
        usualQuantity,
        ...(quantities && { quantities }),
        typical: timing(effects.types[type], slope),
        cells: cells.map((cell) => ({
          machine: machineNames.names[cell.machine],
          ...timing(levels.get(cell) ?? effects.types[type] + effects.machines[cell.machine], cell.slope),
          rows: cell.rows,
          allowed: true,
          edited: false,
        })),
      }
    }),
  }
}

function observe(byMachine: Map<number, LogRow[]>, type: number): TypeFit {
  const quantities = [...byMachine.values()].flat().flatMap(({ quantity }) => quantity || [])
  const usualQuantity = quantities.length ? median(quantities) : 1
  const isFact = ({ load, assumed }: LogRow): boolean => load > 0 && !assumed
  const hasFacts = [...byMachine.values()].some((rows) => rows.some(isFact))
  const cells = Array.from(byMachine, ([machine, rows]) => {
    // A time of zero is a booking that nobody timed. It shows only that the machine can do the job.
    // So does a planned time, unless its type has nothing better.
    const timed = rows.filter((row) => (hasFacts ? isFact(row) : row.load > 0))
    const counted = timed.filter(({ quantity }) => quantity !== undefined)
    const sample = (counted.length > 0 && quantities.length > 0 ? counted : timed).map(
      ({ quantity, load }) => ({
        size: quantities.length > 0 ? (quantity ?? usualQuantity) / usualQuantity : 1,
        logTime: Math.log(load),
      }),
    )
    return { type, machine, rows: rows.filter(({ assumed }) => !assumed).length, sample, slope: 0 }
  })
  if (quantities.length === 0) return { usualQuantity, slope: 0, cells }
  const [least, most] = [Math.min, Math.max].map((pick) => quantities.reduce((a, b) => pick(a, b)))
  return { usualQuantity, quantities: [least, most], slope: 0, cells }
}

/** Sets the slopes from the shop down to the cells, and returns the noise that is left. */
function fitSlopes(types: TypeFit[]): number {
  const all = types.flatMap(({ cells }) => cells)
  const noiseLeft = (): number => noiseOf(all) ?? UNKNOWN_NOISE
  const samplesOf = (cells: Cell[]): Sample[] => cells.map(({ sample }) => sample)
  const counted = types.filter(({ quantities }) => quantities)
  const cells = counted.flatMap(({ cells }) => cells)

  const shopSlope = fitSlope(samplesOf(cells), UNKNOWN_SLOPE, 0)
  for (const cell of cells) cell.slope = shopSlope
  const shopNoise = noiseLeft()
  for (const type of counted) {
    type.slope = fitSlope(samplesOf(type.cells), shopSlope, shopNoise)
    for (const cell of type.cells) cell.slope = type.slope
  }
  const typeNoise = noiseLeft()
  for (const cell of cells)
    if (cell.sample.length >= ROWS_FOR_OWN_SLOPE) cell.slope = fitSlope([cell.sample], cell.slope, typeNoise)
  return noiseLeft()
}

export function rounded(minutes: number): number {
  return Number(minutes.toPrecision(4))
}
