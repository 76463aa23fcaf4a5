import { leaning, wildBeyond } from '../../estimate/scatter'
import type { Effect, Level } from '../../events/learned'
import type { Cell, Cells } from './cells'

// A run's real time is its planned time × exp(the sum of the effects that it shares). Each effect is a mean and a
// variance, and a report moves each in proportion to its variance: a Kalman filter without covariances. That keeps
// times calm. A control chart on each centre, machine and type notices a sudden change, and makes the jump.

/** One measured run. `planned` is the table's time, or the job's own, and `changeover` is as listed. */
export interface Observation {
  cell: Cell
  planned: number
  changeover: number
  /** With the changeover. */
  minutes: number
  start: number
  end: number
}

/**
 * For each level: the standard deviation of an effect before any report, how far it wanders with each run, and the
 * sum of surprises that sets off its chart. Chosen on generated shops, for the least error over steady weeks and sudden changes.
 */
const LEVELS: Record<Level, { prior: number; wander: number; alarm?: number }> = {
  shop: { prior: 0.015, wander: 0.0005 },
  centre: { prior: 0.015, wander: 0.001, alarm: 8.5 },
  machine: { prior: 0.015, wander: 0.002, alarm: 8.5 },
  type: { prior: 0.015, wander: 0.002, alarm: 8.5 },
  cell: { prior: 0.02, wander: 0.003 },
  given: { prior: 0.12, wander: 0.001 },
  'given type': { prior: 0.12, wander: 0.002 },
  'given cell': { prior: 0.1, wander: 0.005 },
  changeover: { prior: 0.25, wander: 0.005 },
}
/** A chart forgives each run this many standard deviations, which suits a change of twice as many (Crosier's CUSUM). */
const ALLOWANCE = 0.35
/** The runs that set off a chart were picked for being far out, so only this share of their error is taken at once. */
const JUMP = 0.8
/** Plans follow the estimate once it is this far from what they use, and then in steps of a twentieth. */
const DEAD_BAND = 0.08
const STEPS = 20
/** Chance takes an estimate this many standard deviations out once in twenty times. */
const CLEAR_DEVIATIONS = 2
/** One wild run is a forgotten clock-off. This many in a row are news. */
const WILD_IN_A_ROW = 3
/** A start and a finish that were pressed together, or a week apart, never say how long the work takes. */
const NEVER_BELIEVED = 10
/** Reports are rounded to the minute, so no floor is steadier than this. */
const LEAST_SPREAD = 0.03
/** The spread is that of about this many runs, and the history's counts as at most so many. */
const [SPREAD_MEMORY, HISTORY_RUNS] = [300, 100]
/** A cell with this many runs trusts them as much as a new table. */
const RUNS_AGAINST_TABLE = 5

type Name = Pick<Effect, 'level' | 'machine' | 'type'>

const keyOf = ({ level, machine = '', type = '' }: Name): string => `${level}\t${machine}\t${type}`

/** The factor to plan with, where `used` is in use. */
export function settled(used: number, estimate: number): number {
  return Math.abs(Math.log(estimate / used)) < DEAD_BAND
    ? used
    : Math.max(1, Math.round(STEPS * estimate)) / STEPS
}

/** The effects on one cell. `all` has those on its run time, with its own last. */
interface Path {
  all: Effect[]
  shop: Effect
  machine: Effect
  type: Effect
  own: Effect
}

function pathThrough(all: Effect[]): Path {
  return { all, shop: all[0], machine: all[1], type: all[2], own: all[all.length - 1] }
}

/** How the real times stand to the planned ones, after the runs that it has been shown in order of their ends. */
export class Paces {
  private readonly effects: Map<string, Effect>
  private readonly paths = new Map<Cell, Path>()
  private overAll?: Effect
  /** Holds until the next run is added. */
  private readonly factors = new Map<Cell, number>()
  /** The cells that have had reports. */
  readonly reported = new Set<Cell>()

  constructor(
    private readonly cells: Cells,
    stored: readonly Effect[] = [],
  ) {
    this.effects = new Map(stored.map((effect) => [keyOf(effect), { ...effect }]))
    for (const effect of [...this.effects.values()]) {
      const cell = this.cellOf(effect)
      if (!cell) continue
      if (effect.runs > 0) this.reported.add(cell)
      this.allowForTable(cell, effect)
    }
  }

  /** A copy to add later runs to. */
  continued(): Paces {
    const next = new Paces(this.cells)
    const copies = new Map<Effect, Effect>()
    for (const [key, effect] of this.effects) {
      const copy = { ...effect }
      next.effects.set(key, copy)
      copies.set(effect, copy)
    }
    for (const [cell, { all }] of this.paths)
      next.paths.set(cell, pathThrough(all.map((effect) => copies.get(effect) as Effect)))
    for (const cell of this.reported) next.reported.add(cell)
    return next
  }

  private get shop(): Effect {
    return (this.overAll ??= this.effect({ level: 'shop' }))
  }

  get runs(): number {
    return this.shop.runs
  }

  get spread(): number {
    const { runs, spread } = this.cells.variation
    const { squares = 0, weight = 0 } = this.shop
    const prior = Math.min(HISTORY_RUNS, runs + WILD_IN_A_ROW)
    return weight > 0 ? Math.sqrt((squares + prior * spread ** 2) / (weight + prior)) : spread
  }

  spreadOf(cell: Cell): number {
    const { squares = 0, weight = 0 } = this.pathOf(cell).type
    const usual = (cell.spread * this.spread) / this.cells.variation.spread || this.spread
    return Math.sqrt(leaning(squares / weight, weight, usual ** 2))
  }

  /** The standard deviation of the logarithm of its factor, which is larger for a cell with few rows and reports. */
  doubtOf(cell: Cell): number {
    return Math.sqrt(variance(this.pathOf(cell).all))
  }

  /** Whether the cell's factor differs from 1 by more than chance would make it. */
  isClearOn(cell: Cell): boolean {
    return isClear(this.pathOf(cell).all)
  }

  runsOn(cell: Cell): number {
    return this.pathOf(cell).own.runs
  }

  /** The mean real time over the planned one. */
  factorOf(cell: Cell): number {
    let factor = this.factors.get(cell)
    if (factor === undefined) this.factors.set(cell, (factor = Math.exp(total(this.pathOf(cell).all))))
    return factor
  }

  /** The same, but it stays as it is until it is clearly wrong. */
  steadyFactorOf(cell: Cell): number {
    return settled(this.pathOf(cell).own.applied ?? 1, this.factorOf(cell))
  }

  /** A changeover is a small part of a noisy run, so it counts as listed until it is clearly not. */
  changeoverOn(machine: string): { factor: number; runs: number } {
    const effects = this.changeoverEffects(machine)
    return { factor: isClear(effects) ? Math.exp(total(effects)) : 1, runs: effects[1].runs }
  }

  add({ cell, planned, changeover, minutes, end }: Observation): void {
    const path = this.pathOf(cell)
    path.machine.until = Math.max(end, path.machine.until ?? 0)
    const ofChangeover = changeover > 0 ? this.changeoverEffects(cell.machine) : []
    const [running, changing] = [planned * this.factorOf(cell), changeover * Math.exp(total(ofChangeover))]
    const listed = minutes / (planned + changeover)
    if (!(listed < NEVER_BELIEVED && listed > 1 / NEVER_BELIEVED)) return

    const [ratio, share] = [minutes / (running + changing), running / (running + changing)]
    // A changeover is routine, and is taken to scatter half as much as a run.
    const scale = share ** 2 + ((1 - share) / 2) ** 2
    const noise = scale * Math.max(LEAST_SPREAD, this.spreadOf(cell)) ** 2
    const error = Math.log(ratio) + noise / 2
    const doubt = (): number => share ** 2 * variance(path.all) + (1 - share) ** 2 * variance(ofChangeover)
    if (!this.isBelieved(path, error, noise + doubt())) return

    const unsure = doubt()
    // The step is taken on the ratio and not on its logarithm, so that it leads to the mean however times are spread.
    const step = Math.log1p((unsure / (unsure + noise)) * (ratio - 1)) / unsure
    const move = (effects: Effect[], part: number): void => {
      for (const effect of effects) {
        effect.mean += step * part * effect.variance
        effect.variance += LEVELS[effect.level].wander ** 2 - (part * effect.variance) ** 2 / (unsure + noise)
        effect.runs++
      }
    }
    move(path.all, share)
    move(ofChangeover, 1 - share)
    for (const effect of [path.shop, path.type]) {
      const kept = 1 - 1 / SPREAD_MEMORY
      effect.squares = kept * (effect.squares ?? 0) + (error ** 2 / scale) * (noise / (noise + unsure))
      effect.weight = kept * (effect.weight ?? 0) + 1
    }
    this.chart(path, error, Math.sqrt(noise + unsure))
    this.factors.clear()
    this.reported.add(cell)
    path.own.applied = this.steadyFactorOf(cell)
  }

  /** What a later day begins with. */
  stored(): Effect[] {
    const short = (_: string, value: unknown): unknown =>
      typeof value === 'number' && Math.abs(value) < 1e4 ? Number(value.toPrecision(5)) : value
    const effects = [...this.effects.values()]
      .filter(({ runs, until, wild }) => runs > 0 || until !== undefined || wild)
      .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
      .map((effect): Effect => {
        const cell = this.cellOf(effect)
        if (!cell?.row) return effect
        const quantity = cell.row.usualQuantity
        const [minutes, all] = [this.cells.minutesOf(cell, quantity), this.pathOf(cell).all]
        return { ...effect, reference: { quantity, minutes, total: total(all) } }
      })
    return JSON.parse(JSON.stringify(effects, short))
  }

  /** A wild run is left out, unless it is one of several in a row. Then what they share is made unsure enough to follow. */
  private isBelieved({ machine, type, own }: Path, error: number, variance: number): boolean {
    const way = Math.abs(error) > wildBeyond(Math.sqrt(variance)) ? Math.sign(error) : 0
    const watched = [own, type, machine]
    for (const effect of watched) {
      const { wild = 0 } = effect
      effect.wild = way === 0 ? undefined : Math.sign(wild) === way ? wild + way : way
    }
    const changed = watched.find(({ wild = 0 }) => Math.abs(wild) >= WILD_IN_A_ROW)
    if (changed) changed.variance += error ** 2
    return way === 0 || changed !== undefined
  }

  private chart({ all }: Path, error: number, deviation: number): void {
    let [loudest, level]: [Effect | undefined, number] = [undefined, 1]
    for (const effect of all) {
      const { alarm } = LEVELS[effect.level]
      if (alarm === undefined) continue
      const { sum = 0, runs = 0 } = effect.chart ?? {}
      const added = sum + error / deviation
      const size = Math.abs(added) - ALLOWANCE
      effect.chart =
        size > 0 ? { sum: Math.sign(added) * size, runs: sum * added > 0 ? runs + 1 : 1 } : undefined
      if (size / alarm > level) [loudest, level] = [effect, size / alarm]
    }
    if (!loudest?.chart) return
    const { sum, runs } = loudest.chart
    const jump = JUMP * deviation * (sum / runs + Math.sign(sum) * ALLOWANCE)
    loudest.mean += jump
    loudest.variance += (jump / 2) ** 2
    // The other charts hold the same runs, and must not answer them a second time.
    for (const cell of [...this.cells.all, ...this.reported]) {
      const shared = this.pathOf(cell).all
      if (shared.includes(loudest)) for (const effect of shared) effect.chart = undefined
    }
  }

  /**
   * A new table may have learned from the very runs that were reported, or be a person's answer to them. So as far as it
   * moved their way, their effect goes. Any other change is resisted by a cell that has many runs.
   */
  private allowForTable(cell: Cell, effect: Effect): void {
    const { reference, runs } = effect
    if (!reference) return
    const found = Math.log(this.cells.minutesOf(cell, reference.quantity) / reference.minutes)
    const change = Number.isFinite(found) && Math.abs(found) > 1e-3 ? found : 0
    const shared = Math.min(Math.max(change, Math.min(0, reference.total)), Math.max(0, reference.total))
    const wanted = reference.total - shared - ((change - shared) * runs) / (runs + RUNS_AGAINST_TABLE)
    effect.mean += wanted - total(this.pathOf(cell).all)
    if (change !== 0) effect.applied = undefined
  }

  private cellOf({ level, type = '', machine = '' }: Effect): Cell | undefined {
    if (level === 'given cell') return this.cells.own(type, machine)
    return level === 'cell' ? this.cells.inTable(type, machine) : undefined
  }

  private changeoverEffects(machine: string): Effect[] {
    return [this.effect({ level: 'changeover' }), this.effect({ level: 'changeover', machine })]
  }

  private pathOf(cell: Cell): Path {
    let path = this.paths.get(cell)
    if (path) return path
    const { machine: name, type: row, source, centre, rows, spread } = cell
    const [shop, machine, type] = [
      this.shop,
      this.effect({ level: 'machine', machine: name }),
      this.effect({ level: 'type', type: row }),
    ]
    // An estimate is as unsure as its rows leave it. The other cells of its type and machine count as a few rows more.
    const unsure =
      source === 'log' ? spread ** 2 / (rows + RUNS_AGAINST_TABLE) : LEVELS['given cell'].prior ** 2
    const own = this.effect(
      { level: source === 'own' ? 'given cell' : 'cell', machine: name, type: row },
      unsure,
    )
    const shared = [
      ...(centre === undefined ? [] : [this.effect({ level: 'centre', machine: centre })]),
      ...(source === 'log'
        ? []
        : [this.effect({ level: 'given' }), this.effect({ level: 'given type', type: row })]),
    ]
    this.paths.set(cell, (path = pathThrough([shop, machine, type, ...shared, own])))
    return path
  }

  private effect(name: Name, variance = LEVELS[name.level].prior ** 2): Effect {
    const key = keyOf(name)
    let effect = this.effects.get(key)
    if (!effect) this.effects.set(key, (effect = { ...name, mean: 0, variance, runs: 0 }))
    return effect
  }
}

function total(effects: readonly Effect[]): number {
  return effects.reduce((sum, { mean }) => sum + mean, 0)
}

function isClear(effects: readonly Effect[]): boolean {
  return total(effects) ** 2 > CLEAR_DEVIATIONS ** 2 * variance(effects)
}

function variance(effects: readonly Effect[]): number {
  return effects.reduce((sum, effect) => sum + effect.variance, 0)
}
