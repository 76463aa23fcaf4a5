import { isOverride } from '../../events/choice'
import { withoutFloatNoise } from '../../problem/float-noise'
import type { Job, JobRecord } from '../../problem/job'
import { detailsOf } from '../../problem/job-fields'
import { nameKey } from '../../problem/names'
import type { DayStatus } from '../assign/allocator'
import { placedAmounts, type DayState, type Placed } from './day-state'
import type { AllocationDesk } from './desk'

/** A job's part on one machine. Flags are left out when false, since a day may have thousands. */
export interface LaneJob extends JobRecord {
  number: number
  amount: number
  /** The path, for a job that loads several machines. */
  option?: string
  /** The machine's part of a job that was split. */
  share?: number
  /** In a brief view: it stands for this many jobs, has the sum of their amounts and shares, and no id. */
  count?: number
  done?: true
  carried?: true
  /** Put here by the operator, against the recommendation or by a move. */
  overruled?: true
}

/** A machine's line as it is shown: the jobs that are done, then the rest in their order. */
export function workList(state: DayState, machine: string): LaneJob[] {
  const key = nameKey(machine)
  const list: LaneJob[] = []
  for (const placed of state.lineOf(machine).sort((a, b) => Number(b.done) - Number(a.done))) {
    const amounts = placedAmounts(placed)
    for (const { machine, load } of amounts)
      if (amounts.length === 1 || nameKey(machine) === key) list.push(laneJob(placed, machine, load))
  }
  return list
}

function laneJob(
  { number, job, choice, decision, done, moved }: Placed,
  machine: string,
  amount: number,
): LaneJob {
  return {
    number,
    id: job.id,
    amount,
    option: typeof choice === 'number' ? job.options[choice].name : undefined,
    share: typeof choice === 'number' ? undefined : shareOn(job, choice, machine),
    done: done || undefined,
    carried: !decision || undefined,
    overruled: moved || (decision && isOverride(decision)) || undefined,
    ...detailsOf(job),
  }
}

function shareOn({ options }: Job, shares: readonly number[], machine: string): number {
  const uses = (option: number): boolean =>
    options[option].amounts.some((amount) => amount.machine === machine)
  return shares.reduce((sum, share, option) => (uses(option) ? sum + share : sum), 0)
}

const { compare } = new Intl.Collator('en', { numeric: true })

export interface Lane {
  name: string
  /** Over capacity. */
  load: number
  amount: number
  capacity: number
  usualCapacity: number
  backlog: number
  down: { at: string; reason?: string } | null
  retired: boolean
  /** A link's two nodes. */
  ends: { from: string; to: string } | null
  jobs: LaneJob[]
}

/** The machines that count today: those that the user listed in that order, then the others by name. */
export function lanesOf({ state, setting: { machines } }: AllocationDesk, status: DayStatus): Lane[] {
  const listed = new Map(machines.map((machine, place) => [nameKey(machine.name), { ...machine, place }]))
  const lanes = status.machines.map(({ name, load, amount, capacity }): Lane => {
    const key = nameKey(name)
    const machine = listed.get(key)
    return {
      name: machine?.name ?? name,
      load,
      amount,
      capacity,
      usualCapacity: machine?.capacity ?? 1,
      backlog: machine && !machine.retired ? machine.backlog : 0,
      down: state.down.get(key) ?? null,
      retired: machine?.retired ?? false,
      ends: machine?.ends ?? null,
      jobs: workList(state, name),
    }
  })

  const placeOf = ({ name }: Lane): number => {
    const machine = listed.get(nameKey(name))
    return machine?.listed ? machine.place : machines.length
  }
  return lanes.sort((a, b) => placeOf(a) - placeOf(b) || compare(a.name, b.name))
}

/** Up to so many jobs, every one is sent. A longer day's lanes share about half as many blocks. */
const MOST_JOBS = 1600
const FOUND_A_LANE = 10

/** What the operator is looking at, which is sent in full. */
interface LaneFocus {
  machine?: string
  search?: string
}

/** The lanes of a long day, with runs of jobs joined into blocks. Each lane's next job stands alone. */
export function briefLanes(lanes: Lane[], { machine, search = '' }: LaneFocus): Lane[] {
  const total = lanes.reduce((sum, { jobs }) => sum + jobs.length, 0)
  if (total <= MOST_JOBS) return lanes
  const words = search
    .toLowerCase()
    .split(/[\s·×]+/)
    .filter(Boolean)
  const isFound = ({ id, type, quantity, option }: LaneJob): boolean => {
    const text = [id, type, quantity, option].join(' ').toLowerCase()
    return words.every((word) => text.includes(word))
  }
  return lanes.map((lane) => {
    if (lane.name === machine) return lane
    const found = words.length > 0 ? lane.jobs.filter(isFound).slice(0, FOUND_A_LANE) : []
    const alone = new Set([lane.jobs.find(({ done }) => !done), ...found])
    return { ...lane, jobs: joined(lane.jobs, Math.ceil((2 * total) / MOST_JOBS), alone) }
  })
}

function joined(jobs: readonly LaneJob[], most: number, alone: ReadonlySet<LaneJob | undefined>): LaneJob[] {
  const runs: LaneJob[][] = []
  for (const job of jobs) {
    const run = runs.at(-1)
    if (run && run.length < most && run[0].done === job.done && !alone.has(job) && !alone.has(run[0]))
      run.push(job)
    else runs.push([job])
  }
  return runs.map((run) => {
    if (run.length === 1) return run[0]
    const sum = (part: (job: LaneJob) => number): number =>
      withoutFloatNoise(run.reduce((all, job) => all + part(job), 0))
    const [{ number, done }, count] = [run[0], run.length]
    return {
      number,
      id: '',
      done,
      count,
      amount: sum(({ amount }) => amount),
      share: sum(({ share = 1 }) => share),
    }
  })
}
