import { NONE, type Lines, type Problem } from '../../problem/problem'

/** A plan as one list of all jobs, in which each comes after those that it waits for, and a machine for each. */
export interface Sequence {
  jobs: Int32Array
  machine: Int32Array
}

/** The lines must be free of circles. */
export function sequenceOf({ jobCount, previousStep, nextStep }: Problem, lines: Lines): Sequence {
  const [machine, behind, waitsFor] = [0, 1, 2].map(() => new Int32Array(jobCount))
  const jobs: number[] = []
  lines.forEach((line, i) =>
    line.forEach((job, at) => {
      machine[job] = i
      behind[job] = line.at(at + 1) ?? NONE
      waitsFor[job] = Number(at > 0) + Number(previousStep[job] !== NONE)
      if (waitsFor[job] === 0) jobs.push(job)
    }),
  )
  for (const job of jobs)
    for (const next of [behind[job], nextStep[job]])
      if (next !== NONE && --waitsFor[next] === 0) jobs.push(next)
  return { jobs: new Int32Array(jobs), machine }
}

export function linesOf({ calendars }: Problem, { jobs, machine }: Sequence): Lines {
  const lines: Lines = calendars.map(() => [])
  for (const job of jobs) lines[machine[job]].push(job)
  return lines
}
