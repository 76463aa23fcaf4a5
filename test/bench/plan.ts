import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { problemOf, randomShop } from '../support/clock-shops'
import { PlanChecker } from '../support/plan-checker'
import { changeoversCsv, jobsCsv, planRowsOf } from '../support/shop-files'
import { Search } from '../../core/schedule/search/search'
import { CONTESTS, cpSatValues } from './cp-sat'
import type { Kind } from './cp-sat-models'
import { duration, rounded, timed } from './measure'
import { withChangeovers, withDueDates, withSteps, type PlanInstance } from './plan-instances'
import type { Section } from './section'

/** Set LOADLINE_BENCH_SCALE to 0.1 for a quick look. */
const SCALE = Number(process.env.LOADLINE_BENCH_SCALE ?? 1)
const [OUR_LIMITS, THEIR_LIMITS] = [
  [1, 10],
  [1, 10, 60],
].map((limits) => limits.map((seconds) => SCALE * seconds))
const TELL_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))'

/** The whole command, as a user runs it. Its plan is checked and priced by the tests' own rules. */
function runPlan(instance: PlanInstance, seconds: number) {
  const folder = mkdtempSync(join(tmpdir(), 'loadline-'))
  try {
    const { objective, jobs, shop } = instance
    const flags = [
      '--objective',
      objective,
      '--seconds',
      String(seconds),
      '--zone',
      'UTC',
      '--out',
      'plan.csv',
    ]
    writeFileSync(join(folder, 'jobs.csv'), jobsCsv(jobs))
    if (shop.changeovers.length > 0) {
      writeFileSync(join(folder, 'changeovers.csv'), changeoversCsv(shop.changeovers))
      flags.push('--changeovers', 'changeovers.csv')
    }
    const args = ['--import', TELL_MEMORY, resolve('out/main/cli.js'), 'plan', 'jobs.csv', ...flags]
    const start = performance.now()
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    const ms = performance.now() - start
    if (status !== 0) throw new Error(stderr)
    const rows = planRowsOf(readFileSync(join(folder, 'plan.csv'), 'utf8'))
    const value = new PlanChecker(instance).check(rows, 0.04)[objective]
    return { value, ms, megabytes: Number(stdout.trim().split('\n').at(-1)) / 1024 }
  } finally {
    rmSync(folder, { recursive: true })
  }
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
    ]
  },
}
