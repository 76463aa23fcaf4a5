import { NONE, type Lines } from '../../schedule/problem/problem'
import {
  requirePlan,
  timeLinesBy,
  type Plan,
  type RunTime,
  type Timeable,
} from '../../schedule/problem/timing'

/**
 * Times lines that corrections or edits may have left in any state. Where they wait for each other in a circle, a
 * lower step is brought forward. A job that can never end goes behind the others, so that it holds nobody up.
 */
export function runnablePlan(
  problem: Timeable,
  runTime: RunTime,
  lines: Lines,
  runsOut: (machine: number) => boolean,
): Plan & { wasCircular: boolean } {
  const timed = (order: Lines): Plan | null => timeLinesBy(runTime, problem, order)
  const asGiven = timed(lines)
  const plan = asGiven ?? requirePlan(timed(untangled(problem, lines)))
  const stuck = new Set<number>()
  const strand = (first: number): void => {
    for (let job = first; job !== NONE && !stuck.has(job); job = problem.nextStep[job]) stuck.add(job)
  }
  plan.lines.forEach((line, i) => {
    if (line.length === 0 || plan.end[line[line.length - 1]] < Infinity) return
    const isShort = runsOut(i)
    for (const job of line)
      if (problem.release[job] === Infinity || (isShort && plan.end[job] === Infinity)) strand(job)
  })
  if (stuck.size === 0) return { ...plan, wasCircular: !asGiven }
  const sorted = plan.lines.map((line) =>
    line.toSorted((a, b) => Number(stuck.has(a)) - Number(stuck.has(b))),
  )
  return { ...requirePlan(timed(sorted)), wasCircular: !asGiven }
}

function untangled({ previousStep, jobCount }: Timeable, lines: Lines): Lines {
  const machineOf = new Int32Array(jobCount)
  lines.forEach((line, i) => line.forEach((job) => (machineOf[job] = i)))
  const isListed = new Uint8Array(jobCount)
  const isFree = (job: number): boolean => previousStep[job] === NONE || isListed[previousStep[job]] === 1
  const result: Lines = lines.map(() => [])
  const list = (job: number): void => {
    result[machineOf[job]].push(job)
    isListed[job] = 1
  }
  const heads = lines.map(() => 0)
  for (;;) {
    let [blocked, hasMoved] = [NONE, false]
    lines.forEach((line, i) => {
      for (; heads[i] < line.length; heads[i]++) {
        const job = line[heads[i]]
        if (isListed[job]) continue
        if (!isFree(job)) return void (blocked = job)
        list(job)
        hasMoved = true
      }
    })
    if (blocked === NONE) return result
    if (hasMoved) continue
    while (!isFree(blocked)) blocked = previousStep[blocked]
    list(blocked)
  }
}
