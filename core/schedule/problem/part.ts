import { NONE, type Lines, type Problem } from './problem'
import type { Plan } from './timing'

/** Some of a problem's jobs, as a problem of their own. */
export interface Part {
  problem: Problem
  /** The number that each of its jobs has in the whole problem. */
  jobs: number[]
  /** Its jobs that were in a line, where they stood. */
  lines: Lines
  /** The whole problem's lines: those that stay, followed by these lines of the part. */
  join(lines: Lines): Lines
}

interface Freedom {
  /** Nothing in the part starts earlier. */
  now: number
  /** Whether a job of the plan has started, is frozen or is pinned. */
  stays(job: number): boolean
  /** Whether a job that is in a line may change its machine. */
  moves: boolean
  /** Jobs that are in no line, and are to be placed. */
  unplaced?: readonly number[]
}

/**
 * What is left to plan. A job that stays keeps its machine and its start, so the jobs before it in its line and
 * in its order stay too.
 */
export function openPart(whole: Problem, plan: Plan, { now, stays, moves, unplaced = [] }: Freedom): Part {
  const kept = keptLengths(whole, plan, stays)
  const open = plan.lines.map((line, i) => line.slice(kept[i]))
  const jobs = ([] as number[]).concat(...open, unplaced)
  const problem = selectJobs(whole, jobs, (job) => (moves ? NONE : plan.machine[job]))
  jobs.forEach((job, j) => {
    const lowerStep = whole.previousStep[job]
    if (lowerStep !== NONE && problem.previousStep[j] === NONE)
      problem.release[j] = Math.max(problem.release[j], plan.end[lowerStep])
  })
  const lastKept = plan.lines.map((line, i) => (kept[i] > 0 ? line[kept[i] - 1] : NONE))
  problem.freeAt = whole.freeAt.map((free, i) =>
    Math.max(now, lastKept[i] === NONE ? free : plan.end[lastKept[i]]),
  )
  problem.setUpFor = whole.setUpFor.map((family, i) =>
    lastKept[i] === NONE ? family : whole.family[lastKept[i]],
  )

  let numbered = 0
  return {
    problem,
    jobs,
    lines: open.map((line) => line.map(() => numbered++)),
    join: (lines) =>
      lines.map((line, i) => [...plan.lines[i].slice(0, kept[i]), ...line.map((j) => jobs[j])]),
  }
}

/** How many jobs stay at the head of each line. */
function keptLengths({ previousStep }: Problem, plan: Plan, stays: (job: number) => boolean): number[] {
  const place = new Int32Array(plan.machine.length)
  for (const line of plan.lines) line.forEach((job, at) => (place[job] = at))
  const kept = plan.lines.map(() => 0)
  const toKeep = plan.lines.flatMap((line) => line.findLast(stays) ?? [])
  for (let job = toKeep.pop(); job !== undefined; job = toKeep.pop())
    for (const i = plan.machine[job]; kept[i] <= place[job]; kept[i]++) {
      const lowerStep = previousStep[plan.lines[i][kept[i]]]
      if (lowerStep !== NONE) toKeep.push(lowerStep)
    }
  return kept
}

/** A problem of these jobs alone, numbered as listed. A job for which `heldOn` gives a machine has no other. */
export function selectJobs(
  whole: Problem,
  jobs: readonly number[],
  heldOn: (job: number) => number = () => NONE,
): Problem {
  const { machineCount } = whole
  const numberOf = new Int32Array(whole.jobCount).fill(NONE)
  jobs.forEach((job, j) => (numberOf[job] = j))
  const optionStart = new Int32Array(jobs.length + 1)
  const optionMachine: number[] = []
  const minutes = new Float64Array(jobs.length * machineCount).fill(Infinity)
  jobs.forEach((job, j) => {
    const held = heldOn(job)
    for (let k = whole.optionStart[job]; k < whole.optionStart[job + 1]; k++) {
      const i = whole.optionMachine[k]
      if (held !== NONE && i !== held) continue
      optionMachine.push(i)
      minutes[j * machineCount + i] = whole.minutes[job * machineCount + i]
    }
    optionStart[j + 1] = optionMachine.length
  })
  const figures = (byJob: Float64Array): Float64Array => new Float64Array(jobs.map((job) => byJob[job]))
  const links = (byJob: Int32Array): Int32Array =>
    new Int32Array(jobs.map((job) => (byJob[job] === NONE ? NONE : numberOf[byJob[job]])))
  return {
    ...whole,
    jobCount: jobs.length,
    optionStart,
    optionMachine: new Int32Array(optionMachine),
    minutes,
    release: figures(whole.release),
    previousStep: links(whole.previousStep),
    nextStep: links(whole.nextStep),
    family: new Int32Array(jobs.map((job) => whole.family[job])),
    arrival: figures(whole.arrival),
    due: figures(whole.due),
    priority: figures(whole.priority),
  }
}
