import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { Allocator, type AllocatorSettings } from '../../../../core/allocation/assign/allocator'
import { POLICIES } from '../../../../core/problem/policy'
import { EnsembleSolver } from '../../../../core/allocation/assign/steering/ensemble'
import { STEERING_PARAMETERS } from '../../../../core/allocation/assign/steering/parameters'
import { jobsOf } from '../../../../core/problem/day'
import type { Job } from '../../../../core/problem/job'
import { train } from '../../../../core/allocation/train/train'
import { daysFrom, jobOn, pickyLast, unrelated } from '../../../support/shops'

const models = ['makespan', 'norm:2', 'maxmin'].flatMap((objective) =>
  [unrelated(20, 4), pickyLast(40, 4)].map((shop) => train(daysFrom(2, 1, shop), { objective })),
)

// Two of the machines are new to the models, and the huge amount brings the hard guard into play.
const machine = fc.constantFrom('M0', 'M1', 'M2', 'M3', 'New', 'Newer')
const job = fc
  .dictionary(machine, fc.constantFrom(1, 7, 12, 30, 55, 5000), { minKeys: 1, maxKeys: 4 })
  .map((times) => jobOn(times))
const call = fc.oneof(
  { weight: 8, arbitrary: fc.record({ job, overruled: fc.boolean() }) },
  fc.record({ machine, change: fc.integer({ min: -40, max: 40 }) }),
  fc.record({ machine, capacity: fc.constantFrom(0.5, 1, 2) }),
  fc.record({ machine: fc.constantFrom('M0', 'New'), down: fc.boolean() }),
  fc.record({ forced: fc.constantFrom(true, false, false) }),
)

function look(allocator: Allocator, at: Job) {
  const isDown = (error: unknown) => String(error).includes('is down')
  try {
    return [allocator.recommend(at), allocator.status()] as const
  } catch (error) {
    if (!isDown(error)) throw error
    return undefined
  }
}

test.each(POLICIES)('under %s, looking at other jobs changes no later advice', (policy) => {
  const steps = fc.array(fc.tuple(call, fc.array(job, { maxLength: 2 })), { minLength: 10, maxLength: 40 })
  const property = fc.property(fc.constantFrom(...models), steps, job, (model, steps, last) => {
    const tuning = { steering: { scenarios: 6, checkpointDecisions: 16, workPerDecision: 2000 } }
    const settings: AllocatorSettings = { model, policy, tuning }
    const both = [new Allocator(settings), new Allocator(settings)]
    const [live, replayed] = both
    for (const [next, looks] of steps) {
      for (const other of looks) look(live, other)
      const advised = 'job' in next && !next.overruled ? look(live, next.job)?.[0].shares : undefined
      for (const allocator of both) {
        if ('job' in next) allocator.record(next.job, advised ?? 0)
        else if ('change' in next) allocator.adjustLoad(next.machine, next.change)
        else if ('capacity' in next) allocator.setCapacity(next.machine, next.capacity)
        else if ('down' in next) allocator.setDown(next.machine, next.down)
        else if (next.forced) allocator.forceFallback()
        else allocator.resume()
      }
    }
    expect(look(live, last)).toEqual(look(replayed, last))
    expect(live.status()).toEqual(replayed.status())
  })
  fc.assert(property, { seed: 5, numRuns: 40 })
})

test('replaying a long day solves only the decisions since the last checkpoint', () => {
  const advance = vi.spyOn(EnsembleSolver.prototype, 'advance')
  const allocator = new Allocator({ model: models[0] })
  const jobs = [
    ...jobsOf(daysFrom(1, 2, unrelated(3 * STEERING_PARAMETERS.checkpointDecisions.value + 10, 4))[0]),
  ]
  jobs.forEach((next, t) => allocator.record(next, t % 4))
  expect(advance).not.toHaveBeenCalled()
  allocator.status()
  expect(advance).toHaveBeenCalledTimes(11)
  advance.mockRestore()
})
