import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { availableParallelism, tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { planOf } from '../../core/schedule/timing/plan'
import { problemOf } from '../support/clock-shops'
import { PlanChecker, rowsOf } from '../support/plan-checker'
import { MODELLERS, type Kind } from './cp-sat-models'
import {
  withAssemblies,
  withChangeovers,
  withDueDates,
  withPeople,
  withSteps,
  type PlanInstance,
} from './plan-instances'

export const CP_SAT_FLAG = '--cp-sat'
const VERSION = '0.9.1'
/** At over 300 MB the package is no dependency. It is installed here, once. */
const HOME = join(tmpdir(), `loadline-or-tools-${VERSION}-${userInfo().username}`)
const ENTRY = join(HOME, 'node_modules/or-tools-wasm/build/javascript/node/cp-sat.js')

export const CONTESTS: Record<Kind, () => PlanInstance> = {
  changeovers: () => withChangeovers(101, 200, 8, 25),
  'due dates': () => withDueDates(101, 200, 4),
  steps: () => withSteps(101, 200, 12),
  people: () => withPeople(101, 200, 12),
  assemblies: () => withAssemblies(101, 200, 12),
}

/** The value of CP-SAT's best plan within each limit in seconds, or null where it found none. */
export function cpSatValues(kind: Kind, limits: number[]): (number | null)[] {
  if (!existsSync(ENTRY)) {
    mkdirSync(HOME, { recursive: true })
    execSync(`npm install --prefix . --ignore-scripts --no-audit --no-fund or-tools-wasm@${VERSION}`, {
      cwd: HOME,
    })
  }
  // Only the baseline compiler: optimising so large a module would compete with the solver for the cores.
  const args = ['--liftoff-only', process.argv[1], CP_SAT_FLAG, JSON.stringify({ kind, limits })]
  return JSON.parse(String(execFileSync(process.execPath, args)))
}

/** Runs in a process of its own. The limits hold for solving alone: loading and modelling come free. */
export async function solveWithCpSat({ kind, limits }: { kind: Kind; limits: number[] }) {
  const { CpModel, CpSolver, LinearExpr } = await import(pathToFileURL(ENTRY).href)
  const instance = CONTESTS[kind]()
  const problem = problemOf(instance, instance.objective)
  const model = new CpModel()
  const readSequence = MODELLERS[kind](problem, model, LinearExpr)
  const solve = async (maxTimeInSeconds: number) => {
    const solver = new CpSolver()
    const status = solver.statusName(
      await solver.solve(model, { maxTimeInSeconds, numSearchWorkers: availableParallelism() }),
    )
    if (status === 'UNKNOWN') return null
    if (status !== 'FEASIBLE' && status !== 'OPTIMAL')
      throw new Error(`CP-SAT calls the model of ${kind} ${status}.`)
    const plan = planOf(
      problem,
      readSequence((variable) => solver.value(variable)),
    )
    const value = new PlanChecker(instance).check(rowsOf(problem, plan))[instance.objective]
    if (value > solver.objectiveValue() + 0.5)
      throw new Error(`The model of ${kind} prices its plan too low.`)
    return value
  }
  // Functions are compiled when they are first called, which a first short run takes care of.
  await solve(Math.min(...limits))
  const values = []
  for (const limit of limits) values.push(await solve(limit))
  return values
}
