import { bracketOptimum } from '../../core/allocation/evaluate/optimum'
import { parseObjective } from '../../core/problem/objective'
import { figure, printTable } from './output'
import { loadDays, readInput, type ReadingFlags } from './reading'

export async function run(
  file: string,
  flags: ReadingFlags & { objective: string; json?: boolean },
): Promise<void> {
  const objective = parseObjective(flags.objective)
  const input = await readInput([file], flags)
  const days = loadDays(input.days).map((day) => ({
    day: day.label,
    ...bracketOptimum(day, objective, input.machines),
  }))
  if (flags.json) return console.log(JSON.stringify({ days }))
  printTable([
    ['day', 'lower', 'upper'],
    ...days.map(({ day, lower, upper }) => [day || '-', figure(lower, 8), figure(upper, 8)]),
  ])
}
