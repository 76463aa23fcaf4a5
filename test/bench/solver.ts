import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { solveWeights, type Bracket } from '../../core/learn/solve'
import type { Instance } from '../../core/problem/instance'
import { parseObjective } from '../../core/problem/objective'
import { seededRandom } from '../../core/problem/random'
import { bin } from '../../package.json'
import { highs, linearProgram } from '../support/highs'
import { generatedShop, type Shape } from '../support/instances'
import { duration, medianTimed, quantile, SHAPE, shapeName, timed, times } from './measure'
import type { Section } from './section'

const SHAPES = [
  { jobs: 10_000, machines: 20, options: 6 },
  { jobs: 20_000, machines: 50, options: 50 },
]

function uniformShop(shape: Shape): Instance {
  const [shop, random] = [generatedShop(shape), seededRandom(2)]
  return { ...shop, load: shop.load.map(() => 1 + Math.floor(100 * random())) }
}

function expectWithin({ lower, upper }: Bracket, value: number, who: string) {
  if (!(upper <= 1.001 * lower && value >= lower / 1.001 && value <= upper * 1.001))
    throw new Error(`${who} found ${value}, and the bracket is ${lower} to ${upper}.`)
}

/** The solve alone, without building the model. Infinite if it ran out of time. */
function timeHighs(instance: Instance, bracket: Bracket, options: object): number {
  return highs.withModel(linearProgram(instance, false), (model) => {
    // Presolve finds nothing to remove here, and only slows HiGHS down.
    model.options.set({ output_flag: false, presolve: 'off', ...options })
    const { ms, result } = timed(() => model.run())
    if (result.modelStatus === highs.constants.modelStatus.timeLimit) return Infinity
    expectWithin(bracket, model.getObjectiveValue(), 'HiGHS')
    return ms
  })
}

/** `loadline optimum` on a CSV file of a dense instance, by the clock, from start to exit. */
function timeProcess({ machines, load }: Instance, bracket: Bracket): number {
  const d = machines.length
  const rows = Array.from(
    { length: load.length / d },
    (_, t) => `J${t},${load.subarray(t * d, (t + 1) * d).join()}`,
  )
  const folder = mkdtempSync(join(tmpdir(), 'loadline-bench-'))
  try {
    const file = join(folder, 'jobs.csv')
    writeFileSync(file, [`job,${machines.join()}`, ...rows].join('\n'))
    // Some networks have Node load extra certificates at every start, which is no part of any program's work.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }
    const runs = Array.from({ length: 11 }, () => {
      const start = performance.now()
      const output = execFileSync(process.execPath, [bin.loadline, 'optimum', file, '--json'], {
        stdio: 'pipe',
        env,
      })
      expectWithin(JSON.parse(String(output)).days[0], bracket.lower, 'The solver alone')
      return performance.now() - start
    })
    return quantile(runs, 0.5)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function compare(shape: Shape, amounts: string, instance: Instance): string[] {
  const dense = shape.options === shape.machines
  const ours = medianTimed(dense ? 15 : 61, () => solveWeights(instance, parseObjective('makespan')))
  const whole = dense && timeProcess(instance, ours.result)
  const quickest = (options: object) =>
    Math.min(...Array.from({ length: dense ? 1 : 4 }, () => timeHighs(instance, ours.result, options)))
  const started = performance.now()
  const interior = quickest({ solver: 'ipm', run_crossover: 'off', ipm_optimality_tolerance: 0.001 })
  // Simplex is stopped once it has clearly lost.
  const simplex = quickest({ solver: 'simplex', time_limit: (1.5 * (performance.now() - started)) / 1000 })
  const peer = Math.min(interior, simplex)
  return [
    shapeName(shape),
    amounts,
    duration(interior),
    simplex < Infinity ? duration(simplex) : 'slower',
    duration(ours.ms),
    times(peer / ours.ms),
    whole ? `${duration(whole)}, ${times(peer / whole)}` : '',
  ]
}

export const solver: Section = {
  name: 'solver',
  title: 'To a certified 0.1% gap, against HiGHS',
  run: async () => [
    [
      SHAPE,
      'amounts',
      'HiGHS interior point',
      'HiGHS simplex',
      'Loadline',
      'speed-up',
      'whole `optimum` process',
    ],
    ...SHAPES.flatMap((shape) => [
      compare(shape, 'shop', generatedShop(shape)),
      compare(shape, 'uniform', uniformShop(shape)),
    ]),
  ],
}
