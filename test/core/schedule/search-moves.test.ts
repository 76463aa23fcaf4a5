// The search judges its best plan by the plain timing, so a move that is priced wrongly would only make it
// weaker, unnoticed. These tests compare each short cut with timing everything afresh.
import { describe, expect, it } from 'vitest'
import { figuresOf } from '../../../core/schedule/cost/figures'
import type { Lines, Problem } from '../../../core/schedule/model/problem'
import { planOf } from '../../../core/schedule/timing/plan'
import { contextOf } from '../../../core/schedule/search/base/context'
import { Costs, TIE_WEIGHT } from '../../../core/schedule/search/base/costs'
import { linesOf } from '../../../core/schedule/search/base/sequence'
import { dispatch } from '../../../core/schedule/search/base/first-plan'
import { Draft } from '../../../core/schedule/search/lines/splice'
import { makeExchange, riseOf } from '../../../core/schedule/search/lines/exchange'
import { Line } from '../../../core/schedule/search/lines/line'
import { Proposer as LineProposer } from '../../../core/schedule/search/lines/exchanger'
import { Network } from '../../../core/schedule/search/sequence/timed-sequence'
import { Proposer as StepProposer } from '../../../core/schedule/search/sequence/relocator'
import { Relocation } from '../../../core/schedule/search/sequence/relocation'
import { Trial } from '../../../core/schedule/search/sequence/bounded-trial'
import { Graph } from '../../../core/schedule/search/tabu/graph'
import { Neighbourhood } from '../../../core/schedule/search/tabu/neighbourhood'
import { TabuList } from '../../../core/schedule/search/tabu/tabu-list'
import { featuresOf, problemOf, randomShop } from '../../support/clock-shops'

const MOVES = 60
const mixes = (keep: (features: ReturnType<typeof featuresOf>) => unknown) =>
  Array.from({ length: 64 }, (_, mix) => mix).filter((mix) => keep(featuresOf(mix)))

function costOf(problem: Problem, lines: Lines): number {
  const { flow, tardiness } = figuresOf(problem, planOf(problem, lines))
  return problem.objective === 'flow' ? flow : tardiness + TIE_WEIGHT * flow
}

describe.each(['flow', 'tardiness'] as const)('a move for %s', (objective) => {
  const contextFor = (mix: number) =>
    contextOf(problemOf(randomShop(mix, 24, 3, featuresOf(mix)), objective), mix)

  it('of blocks in lines has its true price, and without shifts a bound that is no higher', () => {
    for (const mix of mixes(({ steps }) => !steps)) {
      const context = contextFor(mix)
      const costs = new Costs(context.problem)
      const lines = dispatch(context).map((jobs, machine) => {
        const line = Object.assign(new Line(context, costs, machine, 24), { length: jobs.length })
        line.jobs.set(jobs)
        line.retime(0)
        return line
      })
      const [machineOf, placeOf] = [new Int32Array(24), new Int32Array(24)]
      const [proposer, draft] = [
        new LineProposer(context, lines, machineOf, placeOf),
        new Draft(context, costs),
      ]
      const current = () => lines.map(({ jobs, length }) => [...jobs.subarray(0, length)])
      for (let move = 0; move < MOVES; move++) {
        current().forEach((jobs, i) => jobs.forEach((job, at) => ([machineOf[job], placeOf[job]] = [i, at])))
        if (!proposer.draw()) continue
        const before = costOf(context.problem, current())
        const [bound, exact] = [false, true].map((isExact) =>
          riseOf(proposer, Object.assign(draft, { isExact })),
        )
        makeExchange(proposer, new Int32Array(24))
        expect(exact, `mix ${mix}`).toBeCloseTo(costOf(context.problem, current()) - before, 1)
        if (!context.traits.hasShifts) expect(bound, `mix ${mix}`).toBeLessThanOrEqual(exact + 1e-6)
      }
    }
  })

  it('of steps has its true price, and without shifts is never refused by a bound above that', () => {
    let made = 0
    for (const mix of mixes(({ steps }) => steps)) {
      const context = contextFor(mix)
      const costs = new Costs(context.problem)
      const network = new Network(context, costs)
      const move = new Relocation(network)
      const [proposer, trial] = [
        new StepProposer(context, network, move),
        new Trial(context, costs, network, 0),
      ]
      network.load(dispatch(context))
      for (let tried = 0; tried < MOVES; tried++) {
        if (!proposer.draw()) continue
        const rise = trial.riseOf(move, Infinity)
        if (rise === Infinity) continue
        if (!context.traits.hasShifts) expect(trial.riseOf(move, rise + 1e-6), `mix ${mix}`).toBe(rise)
        const before = costOf(context.problem, linesOf(context.problem, network))
        move.make()
        network.update(move.from, trial.reach)
        const lines = linesOf(context.problem, network)
        expect(rise, `mix ${mix}`).toBeCloseTo(costOf(context.problem, lines) - before, 1)
        expect(network.end.join()).toBe(planOf(context.problem, lines).end.join())
        made++
      }
    }
    expect(made).toBeGreaterThan(500)
  })
})

it('keeps the times of tabu search true from move to move', () => {
  for (const mix of mixes(({ steps, shifts, changeovers }) => steps && !shifts && !changeovers)) {
    const context = contextOf(problemOf(randomShop(mix, 30, 4, featuresOf(mix)), 'makespan'), mix)
    const [graph, tabu] = [new Graph(context.problem), new TabuList(context)]
    const neighbourhood = new Neighbourhood(context, graph, tabu)
    graph.load(dispatch(context))
    for (let move = 0, choice; move < MOVES && (choice = neighbourhood.choose(0)); move++) {
      tabu.record(graph, choice)
      graph.move(choice.job, choice.machine, choice.place)
      expect(graph.end.join()).toBe(planOf(context.problem, graph.lines).end.join())
      expect(Math.max(...graph.start.map((start, job) => start + graph.tail[job]))).toBeCloseTo(
        graph.lastEnd,
        6,
      )
    }
  }
})
