import { describe, expect, it, vi } from 'vitest'
import { Allocator } from '../../../../core/allocation/assign/allocator'
import { advise, planRescue, proposalOf } from '../../../../core/allocation/desk/advice'
import { decide, nextRound, type AllocationCommand } from '../../../../core/allocation/desk/commands'
import { AllocationDesk } from '../../../../core/allocation/desk/desk'
import { Hindsight } from '../../../../core/allocation/desk/hindsight'
import { asPastDay } from '../../../../core/allocation/desk/summary'
import { viewOf } from '../../../../core/allocation/desk/view'
import { LoadScheduler } from '../../../../core/allocation/desk/scheduler'
import { jobsOf } from '../../../../core/problem/day'
import type { JobDetails } from '../../../../core/problem/job-fields'
import { atOnce } from '../../../../core/problem/sliced'
import { closing, NOW, pureDesk, settingOf } from '../../../support/pure-desk'
import { jobOn } from '../../../support/shops'

const view = (desk: AllocationDesk) => viewOf(desk, new Hindsight(desk), NOW)

/** A has jobs 1 and 2, of which only the first can run elsewhere; B has job 3; job 4 is queued. */
function busyDay() {
  const day = pureDesk()
  for (const job of [jobOn({ A: 10, B: 15 }, '1'), jobOn({ A: 20 }, '2'), jobOn({ B: 5 }, '3')])
    day.perform({ kind: 'assign', job })
  day.perform({ kind: 'enqueue', jobs: [jobOn({ A: 1, B: 1 }, '4')] })
  return day
}

describe('commands', () => {
  it('decide events and change nothing', () => {
    const { desk } = busyDay()
    const before = view(desk)
    const commands: AllocationCommand[] = [
      { kind: 'assign', job: 4 },
      { kind: 'assign', job: jobOn({ A: 1 }, '') },
      { kind: 'enqueue', jobs: [jobOn({ A: 1 }, '')] },
      { kind: 'clearQueue', revision: desk.revision },
      { kind: 'move', job: 1, option: 1 },
      { kind: 'finish', job: 1, amount: 3 },
      { kind: 'cancel', job: 1 },
      { kind: 'setDown', machine: 'a', down: true },
      { kind: 'undo', step: before.undo!.step },
      closing(desk, true),
    ]
    for (const command of commands) {
      const decided = decide(desk, command, NOW)
      expect(decided.length).toBeGreaterThan(0)
      expect(decide(desk, command, NOW)).toEqual(decided)
    }
    expect(view(desk)).toEqual(before)
  })

  it.each([
    [{ kind: 'assign', job: jobOn({ A: 1 }, '4') }, 'already has the job "4"'],
    [{ kind: 'assign', job: 4, token: 'stale' }, 'has changed'],
    [{ kind: 'assign', job: 4, option: 2 }, 'has changed'],
    [{ kind: 'move', job: 4, option: 0 }, 'no longer assigned'],
    [{ kind: 'setCapacity', machine: 'A', capacity: 0 }, 'above zero'],
    [{ kind: 'setDown', machine: 'Z', down: true }, 'no machine "Z"'],
    [{ kind: 'redo', step: 1 }, 'has changed'],
  ] as [AllocationCommand, string][])('refuse %j', (command, message) => {
    expect(() => decide(busyDay().desk, command, NOW)).toThrow(message)
  })

  it('keep a line of jobs for each machine', () => {
    const day = busyDay()
    expect(day.lines()).toEqual({ A: ['1', '2'], B: ['3'] })
    day.perform({ kind: 'setDown', machine: 'A', down: true })
    const plan = atOnce(planRescue(day.desk, 'A', NOW))
    expect(plan).toMatchObject({ moves: [{ id: '1', to: 'B' }], stuck: ['2'] })
    day.perform({ kind: 'rescue', machine: 'A', token: plan.token, keep: [] })
    expect(day.lines()).toEqual({ A: ['2'], B: ['3', '1'] })
    day.perform({ kind: 'cancel', job: 3 })
    expect(day.lines()).toEqual({ A: ['2'], B: ['1'] })
    day.perform({ kind: 'undo', step: view(day.desk).undo!.step })
    expect(day.lines()).toEqual({ A: ['2'], B: ['3', '1'] })
  })

  it('carry unfinished jobs and the queue into a day with its own seed', () => {
    const day = busyDay()
    day.perform({ kind: 'finish', job: 1 })
    expect(day.perform(closing(day.desk, true, 77)).slice(1)).toEqual([
      { kind: 'opened', seed: 77 },
      { kind: 'carried', job: 2, choice: 0 },
      { kind: 'carried', job: 3, choice: 0 },
      { kind: 'queued', job: 4 },
    ])
    expect(view(day.desk)).toMatchObject({ day: 2, jobs: 0, value: 20, undo: null })
    expect([day.reopened().state.seed, atOnce(asPastDay(day.desk))]).toEqual([77, null])
  })

  it('leave a day that was stored without a seed at seed 0', () => {
    const events = [{ id: 1, step: 1, at: NOW.at, event: { kind: 'opened' as const } }]
    const saved = { day: { id: 1, date: NOW.date }, events, jobs: new Map(), nextJob: 1, seed: 5 }
    expect(new AllocationDesk(settingOf(['A']), saved).state.seed).toBe(0)
  })

  it('drop no field of a job between the queue and the history', () => {
    const details: Required<JobDetails> = {
      type: 'Gear',
      quantity: 3,
      order: 'O1',
      step: 10,
      arrival: 1e9,
      due: 2e9,
      priority: 2,
      family: 'Steel',
    }
    const day = pureDesk()
    day.perform({ kind: 'enqueue', jobs: [{ ...jobOn({ A: 1 }), ...details }] })
    const job = day.desk.state.jobOf(1)
    expect(view(day.desk).queue.first[0]).toMatchObject(details)
    expect(proposalOf(job, advise(day.desk, job, NOW)).job).toMatchObject(details)
    day.perform({ kind: 'assign', job: 1 })
    expect(view(day.reopened()).lanes[0].jobs[0]).toMatchObject(details)
    expect([...jobsOf(atOnce(asPastDay(day.desk))!)][0]).toMatchObject(details)
  })

  it('give every queued job an id of its own', () => {
    const day = pureDesk()
    const ids = ['J3', 'x', '', 'x', 'x (3)', 'x', '']
    day.perform({ kind: 'enqueue', jobs: ids.map((id, load) => jobOn({ A: load }, id)) })
    expect([...day.desk.state.ids]).toEqual(['J3', 'x', 'J4', 'x (2)', 'x (3)', 'x (4)', 'J7'])
  })

  it('tell the engine of each job of a long queue once', () => {
    const day = pureDesk()
    day.perform({ kind: 'enqueue', jobs: Array.from({ length: 450 }, () => jobOn({ A: 1, B: 2 }, '')) })
    const record = vi.spyOn(Allocator.prototype, 'record')
    const left = [1, 2, 3].map(() => {
      const round = nextRound(day.desk, day.desk)
      for (const command of round.commands) day.perform(command)
      return round.left
    })
    day.desk.scheduler.status(day.desk.state, NOW)

    expect([left, record.mock.calls.length]).toEqual([[250, 50, 0], 450])
    record.mockRestore()
  })

  it('leave the replay after a correction to be done in slices, once', () => {
    const day = busyDay()
    day.desk.scheduler.status(day.desk.state, NOW)
    const record = vi.spyOn(Allocator.prototype, 'record')
    for (const job of [1, 2]) day.desk.commit(decide(day.desk, { kind: 'cancel', job }, NOW), NOW, 99)
    expect(record).not.toHaveBeenCalled()

    atOnce(day.desk.prepare())
    expect(record).toHaveBeenCalledTimes(1)
    expect([day.desk.scheduler.status(day.desk.state, NOW).jobs, record.mock.calls.length]).toEqual([1, 1])
    record.mockRestore()
  })

  it('follow the scheduler that the desk was given, and tell it the time', () => {
    const setting = settingOf(['A', 'B'])
    const scheduler = new LoadScheduler(setting)
    const asked = vi
      .spyOn(scheduler, 'advise')
      .mockReturnValue({ choice: 1, rule: 'last', why: 'So.', candidates: [] })
    const day = pureDesk(setting, { scheduler })
    day.perform({ kind: 'assign', job: jobOn({ A: 1, B: 9 }) })

    expect(day.saved.at(-1)).toMatchObject({ policy: 'last', event: { choice: 1, why: 'So.' } })
    expect(asked).toHaveBeenCalledWith(expect.anything(), expect.anything(), NOW)
  })
})
