import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Search } from '../../core/schedule/search/search'
import { problemOf, randomShop } from '../support/clock-shops'
import { PlanChecker } from '../support/plan-checker'
import { jobsCsv, planRowsOf } from '../support/shop-files'
import { WITH_NEEDS } from './busy-floor'
import { inShopFolder } from './command'
import { CONTESTS, cpSatValues } from './cp-sat'
import type { Kind } from './cp-sat-models'
import { duration, rounded, SCALE, timed } from './measure'
import { fromFloor, withChangeovers, withDueDates, withSteps, type PlanInstance } from './plan-instances'
import type { Section } from './section'

const [OUR_LIMITS, THEIR_LIMITS] = [
  [1, 10],
  [1, 10, 60],
].map((limits) => limits.map((seconds) => SCALE * seconds))

/** The whole command, as a user runs it. Its plan is checked and priced by the tests' own rules. */
function runPlan(instance: PlanInstance, seconds: number) {
  const { objective, jobs, shop } = instance
  return inShopFolder(shop, { 'jobs.csv': jobsCsv(jobs) }, (run, folder) => {
    const usage = run([
      'plan',
      'jobs.csv',
      '--objective',
      objective,
      '--seconds',
      String(seconds),
      '--out',
      'plan.csv',
    ])
    const rows = planRowsOf(readFileSync(join(folder, 'plan.csv'), 'utf8'))
    return { ...usage, value: new PlanChecker(instance).check(rows, 0.04)[objective] }
  })
}

function contest(kind: Kind): string[] {
  const instance = CONTESTS[kind]()
  const values = [
    ...OUR_LIMITS.map((seconds) => runPlan(instance, seconds).value),
    ...cpSatValues(kind, THEIR_LIMITS),
  ]
  const best = Math.min(...values.map((value) => value ?? Infinity))
  const cells = values.map((value) => (value === null ? 'no plan' : (value / best).toFixed(3)))
  return [kind, instance.objective, best.toLocaleString('en'), ...cells]
}

export const plan: Section = {
  name: 'plan',
  title:
    '`plan` beside CP-SAT (WebAssembly) on 200 jobs and all cores, as multiples of the best plan of the run',
  run: async () => [
    [
      'with',
      'objective',
      'best',
      ...OUR_LIMITS.map((s) => `plan, ${rounded(s)} s`),
      ...THEIR_LIMITS.map((s) => `CP-SAT, ${rounded(s)} s`),
    ],
    ...(Object.keys(CONTESTS) as Kind[]).map(contest),
  ],
}

function firstPlanOf(name: string, instance: PlanInstance): string[] {
  const { ms, megabytes } = runPlan(instance, 0)
  const engine = timed(() => new Search(problemOf(instance, instance.objective)))
  return [
    name,
    String(instance.machines.length),
    duration(engine.ms),
    duration(ms),
    `${rounded(megabytes)} MB`,
  ]
}

export const firstPlan: Section = {
  name: 'first-plan',
  title: 'A first plan for 10,000 jobs. The command also starts, reads the jobs and writes the plan',
  async run() {
    const mixed = randomShop(1, 10_000, 30, {
      steps: true,
      arrivals: true,
      changeovers: true,
      restrictions: true,
    })
    return [
      ['with', 'machines', 'the engine', 'the command', 'peak memory'],
      firstPlanOf('changeovers', withChangeovers(1, 10_000, 20, 25)),
      firstPlanOf('due dates', withDueDates(1, 10_000, 20)),
      firstPlanOf('steps', withSteps(1, 10_000, 100)),
      firstPlanOf('all three, and arrivals', {
        ...mixed,
        machines: mixed.machines.map(({ name }) => ({ name, capacity: 1, backlog: 0 })),
        objective: 'tardiness',
      }),
      firstPlanOf('15 people, 40 tools, shifts', fromFloor(WITH_NEEDS, 1, 10_000)),
      firstPlanOf('the same with steps', fromFloor({ ...WITH_NEEDS, steps: true }, 1, 10_000)),
    ]
  },
}
