import type { Clock } from '../../calendar/clock'
import { Headcount } from '../../calendar/headcount'
import { openSpans, type Span } from '../../calendar/open-spans'
import { timetableFinder, type Timetable } from '../../calendar/timetable'
import { WorkingTime } from '../../calendar/working-time'
import type { ClockObjective } from '../../problem/clock-objective'
import { groupBy } from '../../problem/group-by'
import { InputError } from '../../problem/input-error'
import type { Machine } from '../../problem/job'
import { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import { needsText, parseNeeds, type Need } from '../../problem/needs'
import type { Shop } from '../../problem/shop'
import { NONE, ROUNDING, type Hold, type Supply } from './problem'

/** The name under which outside steps have a machine. */
export const OUTSIDE = ''
/** Each choice of people and tools is an option of its own. More for one machine would drown the search. */
const MOST_CHOICES = 2000

/** A hold by the name of its resource, which means the same in every problem. */
export interface NamedHold extends Omit<Hold, 'resource'> {
  resource: string
}

/** All that a problem is built from, apart from its jobs. */
export interface PlantSetting {
  objective: ClockObjective
  shop: Shop
  /** A job without an arrival arrives at its minute 0, and no job starts before that. */
  clock: Clock
  /**
   * They take the first numbers. A backlog is work that comes before every job, and so is what ends at the minute
   * `freeAt`. Capacity plays no part.
   */
  machines?: readonly (Pick<Machine, 'name'> & Partial<Machine> & { freeAt?: number })[]
  /** They are numbered before the jobs' own, so that problems of different jobs agree on their numbers. */
  knownHolds?: readonly (readonly NamedHold[])[]
  /** When machines are down, in the clock's minutes. */
  downtime?: readonly (Span & { machine: string })[]
}

/** A machine, or a work centre of several alike. Its machines have the numbers from `first` on. */
export interface WorkCentre {
  first: number
  count: number
  needs?: string
}

/** The ways that have been found, by one cell after the other. Joining the cells to one key would cost more than all else. */
interface KnownWays {
  ways?: readonly number[]
  branches: Map<string | undefined, KnownWays>
}

/** Numbers a shop's machines, people and tools as jobs name them, and gives each its working time. */
export class PlantBook {
  /** By machine. Those of one work centre have its name. */
  readonly machines: string[] = []
  readonly calendars: WorkingTime[] = []
  outside = NONE
  readonly resources = new NameBook()
  readonly supplies: Supply[] = []
  readonly holds: (readonly Hold[])[] = [[]]
  /** The resources that jobs need and that neither the list nor the shifts give a count. */
  readonly uncounted: string[] = []
  private readonly centreNames = new NameBook()
  private readonly centres: WorkCentre[] = []
  private readonly holdNumbers = new Map([['', 0]])
  private readonly ways: KnownWays = { ways: undefined, branches: new Map() }
  private readonly spellings = new NameBook()
  /** By set of holds and machine, once it has been asked. */
  private readonly canBeHad: boolean[][] = []
  private readonly listed: Map<string, number>
  private readonly shiftsByName: Map<string, Shop['shifts']>
  private readonly timetableOf: ReturnType<typeof timetableFinder>

  constructor(readonly setting: PlantSetting) {
    const { shop, machines = [], knownHolds = [] } = setting
    this.timetableOf = timetableFinder(shop.shifts)
    this.shiftsByName = groupBy(
      shop.shifts.filter(({ machine }) => machine),
      ({ machine = '' }) => nameKey(machine),
    )
    this.listed = new Map(shop.resources?.map(({ name, count }) => [nameKey(name), count]))
    for (const { name } of machines) this.centreOf(name)
    for (const holds of knownHolds) this.numberOf(holds)
  }

  centreOf(name: string): WorkCentre {
    return (this.centres[this.centreNames.indexOf(name)] ??= this.addCentre(name))
  }

  /** Which machine of its work centre this is, from 1; undefined for one that stands alone. */
  unitOf(machine: number): number | undefined {
    const { first, count } = this.centreOf(this.machines[machine])
    return count > 1 ? 1 + machine - first : undefined
  }

  /** Whether a set of holds can ever be had on the machine. */
  canHave(machine: number, holds: number): boolean {
    return ((this.canBeHad[holds] ??= [])[machine] ??= !this.obstacleTo(machine, holds))
  }

  /** Every set of holds, by number, that meets the cells. Within a cell amounts add up; of several cells the largest counts. */
  waysToMeet(cells: readonly (string | undefined)[], tool?: string): readonly number[] {
    let known = branchOf(this.ways, tool)
    for (const cell of cells) known = branchOf(known, cell)
    return (known.ways ??= this.findWays(cells, tool))
  }

  private findWays(cells: readonly (string | undefined)[], tool?: string): readonly number[] {
    let ways: NamedHold[][] = [
      tool ? [holdFor({ resource: tool, amount: 1, isSetupOnly: false }, this.spellings)] : [],
    ]
    for (const cell of cells) {
      if (!cell) continue
      let own: NamedHold[][] = [[]]
      for (const either of parseNeeds(cell, (name) => this.isNamedInShop(name))) {
        if (ways.length * own.length * either.length > MOST_CHOICES)
          throw new InputError(
            `"${cell}" can be met in more than ${MOST_CHOICES} ways.`,
            'List people who can stand in for each other as one crew, with a count.',
          )
        own = own.flatMap((holds) =>
          either.map((need) => joined(holds, [holdFor(need, this.spellings)], (a, b) => a + b)),
        )
      }
      ways = ways.flatMap((holds) => own.map((more) => joined(holds, more, Math.max)))
    }
    return [...new Set(ways.map((holds) => this.numberOf(holds)))]
  }

  /** Why a set of holds can never be had on a machine, if it cannot. */
  obstacleTo(machine: number, holds: number): { cause: string; remedy: string } | undefined {
    const hours = [this.calendars[machine]]
    for (const { resource, setupAmount } of this.holds[holds]) {
      const [name, { count, shifts }] = [this.resources.names[resource], this.supplies[resource]]
      if (count === 0)
        return {
          cause: `needs ${name}, and none is ever there`,
          remedy: `Give ${name} a count above 0 ${shifts ? 'in some of its shifts' : 'among the resources'}, or name another that can stand in, as in "${name}|Other".`,
        }
      if (setupAmount > count + ROUNDING)
        return {
          cause: `needs ${setupAmount} of ${name}, and there ${count === 1 ? 'is' : 'are'} never more than ${count}`,
          remedy: `Give ${name} a larger count ${shifts ? 'in its shifts or ' : ''}among the resources, or lower the need.`,
        }
      const level = shifts?.levels.find((each) => each.count >= setupAmount - ROUNDING)
      if (level) hours.push(level.hours)
    }
    if (hours[0].nextOpen(0) === Infinity || overlap(hours)) return undefined
    return {
      cause: `needs ${this.textOf(holds)} on ${this.machines[machine]}, and their shifts never meet`,
      remedy: 'Give them hours in common, or let another machine or person do it.',
    }
  }

  namedHolds(holds: number): NamedHold[] {
    return this.holds[holds].map((hold) => ({ ...hold, resource: this.resources.names[hold.resource] }))
  }

  /** A set of holds as a cell of needs. */
  textOf(holds: number): string {
    return needsText(
      this.namedHolds(holds)
        .sort((a, b) => (a.resource < b.resource ? -1 : 1))
        .flatMap(({ resource, amount, setupAmount }) =>
          [
            { resource, amount, isSetupOnly: false },
            { resource, amount: setupAmount - amount, isSetupOnly: true },
          ].filter((need) => need.amount > 0),
        ),
    )
  }

  numberOf(named: readonly NamedHold[]): number {
    const holds = named.map(({ resource, amount, setupAmount }) => ({
      resource: this.resourceOf(resource),
      amount,
      setupAmount,
    }))
    const key = String(holds.map((hold) => `${hold.resource} ${hold.amount} ${hold.setupAmount}`).sort())
    let number = this.holdNumbers.get(key)
    if (number === undefined) this.holdNumbers.set(key, (number = this.holds.push(holds) - 1))
    return number
  }

  private isNamedInShop(name: string): boolean {
    return this.listed.has(nameKey(name)) || this.ownShifts(name).length > 0
  }

  private ownShifts(name: string): Shop['shifts'] {
    return this.shiftsByName.get(nameKey(name)) ?? []
  }

  private resourceOf(name: string): number {
    const resource = this.resources.indexOf(name)
    if (resource < this.supplies.length) return resource
    const [listed, rows] = [this.listed.get(nameKey(name)), this.ownShifts(name)]
    const given = rows.flatMap(({ count }) => count ?? [])
    const usual = listed ?? (given.length > 0 ? Math.max(...given) : 1)
    if (listed === undefined && given.length === 0) this.uncounted.push(name)
    const counts = [...new Set(rows.flatMap(({ hours, count = usual }) => (hours && count > 0 ? count : [])))]
    const levels = counts
      .sort((a, b) => a - b)
      .map((count) => ({
        count,
        hours: this.hoursOf(this.timetableOf(name, (there = usual) => there >= count)),
      }))
    this.supplies.push(
      rows.length > 0
        ? { count: counts.at(-1) ?? 0, shifts: new Headcount(levels) }
        : { count: usual, shifts: null },
    )
    return resource
  }

  private addCentre(name: string): WorkCentre {
    const { shop, downtime = [] } = this.setting
    const key = nameKey(name)
    const { count = 1, needs } = shop.workCentres?.find((centre) => nameKey(centre.name) === key) ?? {}
    const stops = downtime.filter(({ machine }) => nameKey(machine) === key)
    const first = this.machines.length
    if (name === OUTSIDE) this.outside = first
    for (let unit = 1; unit <= count; unit++) {
      const timetable = name === OUTSIDE ? null : this.timetableOf(name, (there = count) => there >= unit)
      this.machines.push(name)
      this.calendars.push(this.hoursOf(timetable, stops))
    }
    return { first, count, needs }
  }

  private hoursOf(timetable: Timetable | null, stops?: readonly Span[]): WorkingTime {
    return new WorkingTime(openSpans(timetable, this.setting.clock, stops))
  }
}

function branchOf({ branches }: KnownWays, cell: string | undefined): KnownWays {
  let branch = branches.get(cell)
  if (!branch) branches.set(cell, (branch = { ways: undefined, branches: new Map() }))
  return branch
}

function holdFor({ resource, amount, isSetupOnly }: Need, spellings: NameBook): NamedHold {
  return { resource: spellings.spelling(resource), amount: isSetupOnly ? 0 : amount, setupAmount: amount }
}

/** Each resource must have one spelling in both. */
function joined(
  holds: readonly NamedHold[],
  more: readonly NamedHold[],
  join: (a: number, b: number) => number,
): NamedHold[] {
  const all = [...holds]
  for (const hold of more) {
    const at = all.findIndex(({ resource }) => resource === hold.resource)
    if (at < 0) all.push(hold)
    else
      all[at] = {
        resource: hold.resource,
        amount: join(all[at].amount, hold.amount),
        setupAmount: join(all[at].setupAmount, hold.setupAmount),
      }
  }
  return all
}

/** Whether all are ever open at once. */
function overlap(hours: readonly WorkingTime[]): boolean {
  for (let time = 0; time < Infinity;) {
    const later = Math.max(...hours.map((each) => each.nextOpen(time)))
    if (later === time) return true
    time = later
  }
  return false
}
