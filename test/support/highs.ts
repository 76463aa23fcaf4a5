import loadHighs from 'highs'
import type { Instance } from '../../core/problem/instance'
import { jobCount } from '../../core/problem/packed'

export const highs = await loadHighs()

/**
 * Makespan or max-min as a linear program: a column for each option's share and a last one for the
 * value, a row for each machine and then one for each job.
 */
export function linearProgram(instance: Instance, maximise: boolean) {
  const { jobStart, optionStart, machine, load, start } = instance
  const [d, jobs, options] = [start.length, jobCount(instance), optionStart.length - 1]
  const [starts, indices, values]: number[][] = [[0], [], []]
  const enter = (row: number, value: number) => value !== 0 && indices.push(row) && values.push(value)
  for (let t = 0; t < jobs; t++)
    for (let k = jobStart[t]; k < jobStart[t + 1]; k++) {
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++) enter(machine[a], load[a])
      enter(d + t, 1)
      starts.push(indices.length)
    }
  for (let i = 0; i < d; i++) enter(i, -1)
  starts.push(indices.length)

  const [numCols, numRows] = [options + 1, d + jobs]
  const rowBound = (open: boolean, limit: number) =>
    new Float64Array(numRows).map((_, row) => (row >= d ? 1 : open ? limit : -start[row]))
  const { objectiveSense } = highs.constants
  return {
    numCols,
    numRows,
    sense: maximise ? objectiveSense.maximize : objectiveSense.minimize,
    colCost: new Float64Array(numCols).fill(1, options),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(highs.infinity),
    rowLower: rowBound(!maximise, -highs.infinity),
    rowUpper: rowBound(maximise, highs.infinity),
    matrix: { format: 'csc' as const, numCols, numRows, starts, indices, values },
  }
}

/** The fractional optimum of makespan or max-min, by a solver that shares no code with ours. */
export function highsOptimum(instance: Instance, maximise: boolean): number {
  return highs.withModel(linearProgram(instance, maximise), (model) => {
    model.options.set({ output_flag: false })
    const { modelStatus } = model.run()
    if (modelStatus !== highs.constants.modelStatus.optimal)
      throw new Error(`HiGHS ended with ${modelStatus}`)
    return model.getObjectiveValue()
  })
}
