/** Each machine's time for a setup and for a piece, against an ordinary machine's. */
export const MACHINES = {
  'Lathe 1': { setup: 1, piece: 1 },
  'Lathe 2': { setup: 0.9, piece: 1.1 },
  'Bar lathe': { setup: 1.4, piece: 0.8 },
  'Mill-turn': { setup: 0.8, piece: 0.8 },
  'Mill 1': { setup: 1, piece: 0.95 },
  'Mill 2': { setup: 1, piece: 1.15 },
  'Five-axis': { setup: 0.8, piece: 0.75 },
  'Drill centre': { setup: 0.7, piece: 1.25 },
}

export type MachineName = keyof typeof MACHINES

export interface Product {
  name: string
  /** Minutes on an ordinary machine. */
  setup: number
  piece: number
  usualQuantity: number
  /** How often it is ordered, against the others, at the start of a day and at its end. */
  early: number
  late: number
  machines: MachineName[]
}

const LATHES: MachineName[] = ['Lathe 1', 'Lathe 2', 'Mill-turn']
const MILLS: MachineName[] = ['Mill 1', 'Mill 2', 'Five-axis']

/** The two quickest machines can do plain work too, but the afternoon's parts can go nowhere else. */
// prettier-ignore
export const PRODUCTS: Product[] = [
  { name: 'Drive shaft', setup: 10, piece: 2.2, usualQuantity: 12, early: 10, late: 5, machines: [...LATHES, 'Bar lathe'] },
  { name: 'Bushing', setup: 6, piece: 0.5, usualQuantity: 40, early: 11, late: 5, machines: [...LATHES, 'Bar lathe'] },
  { name: 'Spacer', setup: 5, piece: 0.25, usualQuantity: 60, early: 7, late: 5, machines: ['Lathe 1', 'Lathe 2', 'Bar lathe'] },
  { name: 'Pulley', setup: 9, piece: 1.8, usualQuantity: 14, early: 7, late: 3, machines: LATHES },
  { name: 'Flange', setup: 8, piece: 1.4, usualQuantity: 16, early: 9, late: 4, machines: [...LATHES, 'Mill 2', 'Drill centre'] },
  { name: 'Bracket', setup: 7, piece: 0.9, usualQuantity: 24, early: 12, late: 5, machines: [...MILLS, 'Mill-turn', 'Drill centre'] },
  { name: 'Base plate', setup: 8, piece: 2.6, usualQuantity: 10, early: 9, late: 4, machines: [...MILLS, 'Drill centre'] },
  { name: 'Clamp', setup: 6, piece: 0.7, usualQuantity: 24, early: 7, late: 4, machines: [...MILLS, 'Drill centre'] },
  { name: 'Gear housing', setup: 14, piece: 5, usualQuantity: 6, early: 5, late: 4, machines: MILLS },
  { name: 'Manifold', setup: 12, piece: 4, usualQuantity: 7, early: 1, late: 4, machines: ['Five-axis', 'Mill 1'] },
  { name: 'Valve body', setup: 12, piece: 3.2, usualQuantity: 9, early: 0.5, late: 12, machines: ['Mill-turn', 'Five-axis'] },
  { name: 'Impeller', setup: 14, piece: 7, usualQuantity: 4, early: 0.3, late: 5, machines: ['Five-axis'] },
]
