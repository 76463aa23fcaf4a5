import type { ChangeoverRow, ShiftRow } from '../../../core/problem/shop'

/** Each machine's time for a piece, against an ordinary machine's. */
export const PACES = {
  'Band saw': 1,
  'Lathe 1': 1,
  'Lathe 2': 1.15,
  'Mill-turn': 0.8,
  'Mill 1': 0.95,
  'Mill 2': 1.2,
  'Five-axis': 0.75,
  Grinder: 1,
}

export type MachineName = keyof typeof PACES

export interface Operation {
  /** Minutes on an ordinary machine. */
  setup: number
  piece: number
  machines: MachineName[]
}

export interface Product {
  name: string
  family: 'Steel' | 'Aluminium' | 'Brass'
  usualQuantity: number
  /** How often it is ordered, against the others, at the start of a day and at its end. */
  early: number
  late: number
  route: Operation[]
}

const LATHES: MachineName[] = ['Lathe 1', 'Lathe 2', 'Mill-turn']
const MILLS: MachineName[] = ['Mill 1', 'Mill 2', 'Five-axis']

const saw = (piece: number): Operation => ({ setup: 4, piece, machines: ['Band saw'] })
const turn = (piece: number, machines = LATHES): Operation => ({ setup: 10, piece, machines })
const mill = (piece: number, machines = MILLS): Operation => ({ setup: 12, piece, machines })
const grind = (piece: number): Operation => ({ setup: 8, piece, machines: ['Grinder'] })

/** The two quickest machines can do plain work too, but the afternoon's parts can go nowhere else. */
// prettier-ignore
export const PRODUCTS: Product[] = [
  { name: 'Drive shaft', family: 'Steel', usualQuantity: 16, early: 9, late: 4, route: [saw(1.2), turn(3.6), grind(2.4)] },
  { name: 'Flange', family: 'Steel', usualQuantity: 20, early: 8, late: 4, route: [saw(1), turn(2.2), mill(1.6)] },
  { name: 'Bushing', family: 'Brass', usualQuantity: 60, early: 9, late: 4, route: [turn(1)] },
  { name: 'Pulley', family: 'Aluminium', usualQuantity: 20, early: 6, late: 3, route: [saw(0.9), turn(2.8)] },
  { name: 'Bracket', family: 'Aluminium', usualQuantity: 40, early: 10, late: 5, route: [mill(1.5)] },
  { name: 'Base plate', family: 'Steel', usualQuantity: 12, early: 8, late: 4, route: [mill(4.8), grind(3.2)] },
  { name: 'Gear housing', family: 'Aluminium', usualQuantity: 8, early: 5, late: 3, route: [mill(9)] },
  { name: 'Valve body', family: 'Brass', usualQuantity: 12, early: 1, late: 9, route: [saw(1), mill(6, ['Mill-turn', 'Five-axis'])] },
  { name: 'Impeller', family: 'Aluminium', usualQuantity: 5, early: 0.5, late: 5, route: [turn(4), mill(14, ['Five-axis'])] },
]

/** Minutes after midnight. */
export const DAY_SHIFT = { from: 6 * 60, to: 18 * 60 }

const WEEKDAYS = [0, 1, 2, 3, 4]

/** Most machines stop for lunch. The two that are minded from a distance run through, and into the evening. */
export const SHIFTS: ShiftRow[] = [
  { days: WEEKDAYS, hours: { from: DAY_SHIFT.from, to: 12 * 60 } },
  { days: WEEKDAYS, hours: { from: 12 * 60 + 30, to: DAY_SHIFT.to } },
  { machine: 'Mill-turn', days: WEEKDAYS, hours: { from: DAY_SHIFT.from, to: 20 * 60 } },
  { machine: 'Five-axis', days: WEEKDAYS, hours: { from: DAY_SHIFT.from, to: 22 * 60 } },
]

/** Swarf is sold by the metal, so a machine is cleaned out between two. Steel takes the longest to clear. */
export const CHANGEOVERS: ChangeoverRow[] = [
  { minutes: 15 },
  { from: 'Steel', minutes: 25 },
  { machine: 'Band saw', minutes: 5 },
]
