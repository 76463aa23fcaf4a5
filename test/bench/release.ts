// Today's build beside the release, on shops without people, tools, waits or assemblies. The two take turns, so that
// a change in the computer's speed meets both.
import { mean } from '../../core/statistics/mean'
import { ORIGIN } from '../support/clock-shops'
import { generateFloor } from '../support/floors'
import { jobsCsv } from '../support/shop-files'
import { bothBuilds, RELEASE, type Build } from './builds'
import {
  busyFloor,
  deskOn,
  FROZEN_MINUTES,
  PLAIN_KINDS,
  pooledJobs,
  SIZES,
  timeDecisions,
} from './busy-floor'
import { inShopFolder } from './command'
import { CONTESTS } from './cp-sat'
import { duration, processorMs, quantile, rounded, scaled, times } from './measure'
import { fromFloor, type PlanInstance } from './plan-instances'
import type { Section } from './section'

const [ROUNDS, DECISIONS, SEEDS] = [scaled(3), scaled(100), scaled(10)]
const [PAST_DAYS, LATER_DAYS] = [scaled(20), scaled(10)]
/**
 * In millions of steps: the limits of the release's search, and those among which today's equal is looked for. With
 * steps for limits the values are the same in every run, and only the times waver.
 */
const [LIMITS, LADDER] = [
  [4, 16],
  [2, 4, 8, 16, 32],
]

const COLUMNS = ['release', 'today', 'today ÷ release']
const titled = (what: string) => `${what}, beside the release ${RELEASE}. The target is at most 1.2×`
const median = (values: number[]) => quantile(values, 0.5)
const compared = ([release, today]: number[]) => [duration(release), duration(today), times(today / release)]

/** The results of each side. Which one goes first changes with every round. */
function inTurns<Side, Result>(sides: Side[], measure: (side: Side, round: number) => Result): Result[][] {
  const results = sides.map((): Result[] => [])
  for (let round = 0; round < ROUNDS; round++)
    for (const side of round % 2 ? [1, 0] : [0, 1]) results[side].push(measure(sides[side], round))
  return results
}

export const releaseLive: Section = {
  name: 'release-live',
  title: titled(`A live decision at the desk, ${ROUNDS} × ${DECISIONS} times`),
  async run() {
    const rows = [['machines × open jobs', 'shop', 'layers', 'figure', ...COLUMNS]]
    for (const [machines, open] of SIZES)
      for (const [name, kind] of Object.entries(PLAIN_KINDS)) {
        const floor = busyFloor({ ...kind, machines }, open, ROUNDS * DECISIONS)
        const engines = await Promise.all(bothBuilds().map((build) => build.freshEngine()))
        const desks = engines.map((engine) => deskOn(engine, floor))
        const sides = inTurns(desks, (desk, round) =>
          timeDecisions(desk, floor.coming.slice(round * DECISIONS, (round + 1) * DECISIONS), processorMs),
        )
        // Each build has its own model and guard. Where they end on different layers, the ratio says little.
        const layers = [...new Set(sides.map(([{ layer }]) => layer))].join(' / ')
        for (const [figure, part] of Object.entries({ median: 0.5, p99: 0.99 })) {
          const medians = sides.map((rounds) => median(rounds.map(({ waits }) => quantile(waits, part))))
          rows.push([floor.name, name, layers, figure, ...compared(medians)])
        }
      }
    return rows
  },
}

export const releaseCommands: Section = {
  name: 'release-commands',
  title: titled(
    `Whole commands on 10 machines: \`train\` on ${PAST_DAYS} days and \`assign\` on ${LATER_DAYS}`,
  ),
  run: async () => [
    ['shop', 'command', ...COLUMNS],
    ...Object.entries(PLAIN_KINDS).flatMap(([name, kind]) => {
      const { shop, days } = generateFloor({ ...kind, machines: 10 }, 1, PAST_DAYS + LATER_DAYS)
      const files = {
        'past.csv': jobsCsv(pooledJobs(days.slice(0, PAST_DAYS))),
        'later.csv': jobsCsv(pooledJobs(days.slice(PAST_DAYS))),
      }
      const moves = kind.moves ? ['--moves'] : []
      const train = (model: string) => ['train', 'past.csv', '--objective', kind.objective, '--out', model]
      // The policy is named, since the two trainings need not keep the same layer.
      const flags = ['--policy', 'steered', '--freeze', String(FROZEN_MINUTES), '--out', 'log.csv']
      const assign = (model: string) => ['assign', 'later.csv', '--model', model, ...flags]
      const sides = bothBuilds().map(({ root }, side) => ({ root, model: `model-${side}.json` }))
      return inShopFolder(shop, files, (run) =>
        Object.entries({ train, assign }).map(([command, argsFor]) => {
          const spent = inTurns(
            sides,
            ({ root, model }) => run([...argsFor(model), ...moves], root).processorMs,
          )
          return [name, command, ...compared(spent.map(median))]
        }),
      )
    }),
  ],
}

interface Searched {
  ms: number
  value: number
  stepsASecond: number
}

/** One thread's search, from the jobs on, within so many million steps. */
async function searchWithin(
  build: Build,
  instance: PlanInstance,
  limit: number,
  seed: number,
): Promise<Searched> {
  const { buildProblem, Clock, Search } = await build.freshEngine()
  const { jobs, ...setting } = instance
  const start = processorMs()
  const problem = buildProblem(jobs, { ...setting, clock: Clock.from(setting.shop.zone, ORIGIN) })
  const search = new Search(problem, { seed })
  while (search.advance(search.steps / (1e6 * limit)));
  const ms = processorMs() - start
  return { ms, value: search.value, stepsASecond: (1000 * search.steps) / ms }
}

/** Values are means, since whole minutes would leave a median in steps too coarse to read a time from. */
const overSeeds = (runs: Searched[]): Searched => ({
  ms: median(runs.map(({ ms }) => ms)),
  value: mean(runs.map(({ value }) => value)),
  stepsASecond: median(runs.map(({ stepsASecond }) => stepsASecond)),
})

/**
 * The search paces itself by its limit, so a long run passes a value later than a short one ends on it. The time to
 * reach a value is therefore read between the ends of whole runs, on a logarithmic scale.
 */
function timeToReach(goal: number, ladder: Searched[]): { ms: number; sign: string } {
  const at = ladder.findIndex(({ value }) => value <= goal)
  if (at <= 0) return { ms: ladder.at(at)!.ms, sign: at === 0 ? '≤ ' : '> ' }
  const [short, long] = [ladder[at - 1], ladder[at]]
  return {
    ms: short.ms * (long.ms / short.ms) ** ((short.value - goal) / (short.value - long.value)),
    sign: '',
  }
}

async function progressOn(name: string, instance: PlanInstance): Promise<string[][]> {
  const [release, today] = bothBuilds()
  const [theirs, ours] = [LIMITS, LADDER].map((limits) => limits.map((): Searched[] => []))
  for (let seed = 0; seed < SEEDS; seed++)
    for (const [rung, limit] of LADDER.entries()) {
      if (LIMITS.includes(limit))
        theirs[LIMITS.indexOf(limit)].push(await searchWithin(release, instance, limit, seed))
      ours[rung].push(await searchWithin(today, instance, limit, seed))
    }
  const ladder = ours.map(overSeeds)
  return LIMITS.map((limit, at) => {
    const both = [overSeeds(theirs[at]), ladder[LADDER.indexOf(limit)]]
    const { ms, sign } = timeToReach(both[0].value, ladder)
    return [
      name,
      `${limit} million steps`,
      duration(both[0].ms),
      both.map(({ stepsASecond }) => rounded(stepsASecond / 1e6)).join(' / '),
      times(both[0].stepsASecond / both[1].stepsASecond),
      both.map(({ value }) => value.toLocaleString('en', { maximumFractionDigits: 1 })).join(' / '),
      sign + duration(ms),
      sign + times(ms / both[0].ms),
    ]
  })
}

export const releasePlan: Section = {
  name: 'release-plan',
  title: titled(`The search's progress on 200 jobs, with one thread and ${SEEDS} seeds`),
  async run() {
    const instances = {
      changeovers: CONTESTS.changeovers(),
      'due dates': CONTESTS['due dates'](),
      steps: CONTESTS.steps(),
      'all three, and shifts': fromFloor({ ...PLAIN_KINDS['the same with steps'], machines: 12 }, 101, 200),
    }
    const rows = [
      [
        'with',
        'limit',
        "the release's time",
        'million steps a second, release / today',
        'time a step',
        'value, release / today',
        "time to the release's value",
        COLUMNS[2],
      ],
    ]
    for (const [name, instance] of Object.entries(instances)) rows.push(...(await progressOn(name, instance)))
    return rows
  },
}
