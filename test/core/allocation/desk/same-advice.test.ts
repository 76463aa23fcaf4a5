import { describe, expect, it, vi } from 'vitest'
import type { AllocatorSettings } from '../../../../core/allocation/assign/allocator'
import { advise, alternativesFor, planRescue } from '../../../../core/allocation/desk/advice'
import type { AllocationCommand } from '../../../../core/allocation/desk/commands'
import type { AllocationDesk } from '../../../../core/allocation/desk/desk'
import { guardOf, pressureChart } from '../../../../core/allocation/desk/view'
import { stepsOf } from '../../../../core/events/steps'
import { InputError } from '../../../../core/problem/input-error'
import { seededRandom, type Random } from '../../../../core/problem/random'
import { atOnce } from '../../../../core/problem/sliced'
import { train } from '../../../../core/allocation/train/train'
import { closing, NOW, pureDesk, settingOf } from '../../../support/pure-desk'
import { daysFrom, jobOn, unrelated } from '../../../support/shops'

/** All that the allocator which last gave its status had been told. */
const lastAsked = vi.hoisted(() => ({ told: [] as unknown[] }))

vi.mock('../../../../core/allocation/assign/allocator', async (original) => {
  const real = await original<typeof import('../../../../core/allocation/assign/allocator')>()
  class Allocator extends real.Allocator {
    private readonly told: unknown[]
    constructor(settings: AllocatorSettings) {
      super(settings)
      this.told = [{ ...settings, model: undefined }]
      for (const name of ['record', 'adjustLoad', 'setCapacity', 'setDown', 'forceFallback', 'resume'])
        this[name] = (...args) => {
          this.told.push([name, ...args])
          real.Allocator.prototype[name].apply(this, args)
        }
    }
    status() {
      lastAsked.told = [...this.told]
      return super.status()
    }
  }
  return { ...real, Allocator }
})

const MACHINES = ['M0', 'M1', 'M2', 'M3']
const anyJob = (random: Random) => ({ ...unrelated(1, MACHINES.length)(random)[0], id: '' })
const models = new Map(
  ['makespan', 'maxmin'].map((objective) => [
    objective,
    train(daysFrom(4, 1, unrelated(20, 4)), { objective }),
  ]),
)

/** What it gives, or the words in which it refuses. */
function outcome<Answer>(ask: () => Answer): Answer | string {
  try {
    return ask()
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}

function randomCommand(desk: AllocationDesk, random: Random): AllocationCommand {
  const upTo = (count: number) => Math.floor(random() * count)
  const among = (numbers: Iterable<number>) =>
    [...numbers].find((_, k, all) => upTo(all.length - k) === 0) ?? 0
  const [job, machine] = [among(desk.state.placed.keys()), MACHINES[upTo(4)]]
  const assign = (): AllocationCommand => ({
    kind: 'assign',
    job: anyJob(random),
    option: random() < 0.2 ? upTo(4) : undefined,
  })
  const commands: (() => AllocationCommand)[] = [
    ...Array.from({ length: 8 }, () => assign),
    () => ({ kind: 'enqueue', jobs: [anyJob(random), anyJob(random)] }),
    () => ({ kind: 'assign', job: among(desk.state.queue.keys()) }),
    () => ({ kind: 'move', job, option: upTo(4) }),
    () => ({ kind: 'finish', job, amount: random() < 0.5 ? upTo(99) : undefined }),
    () => ({ kind: 'cancel', job }),
    () => ({ kind: 'setDown', machine, down: random() < 0.5 }),
    () => ({ kind: 'setCapacity', machine, capacity: 0.5 + upTo(2) }),
    () => ({ kind: 'rescue', machine, token: atOnce(planRescue(desk, machine, NOW)).token, keep: [] }),
    () => ({ kind: 'setFallback', on: random() < 0.2 }),
    () => ({ kind: 'setSplitting', allowed: random() < 0.3 }),
    () => ({ kind: 'undo', step: stepsOf(desk).undo?.step ?? 0 }),
    () => (random() < 0.4 ? closing(desk, true, upTo(1000)) : assign()),
  ]
  return commands[upTo(commands.length)]()
}

/** Questions of every kind, none of which may leave a trace. */
function lookAround(desk: AllocationDesk, random: Random) {
  outcome(() => advise(desk, anyJob(random), NOW))
  outcome(() => advise(desk, jobOn({ M0: 500, Stranger: 400 }), NOW))
  outcome(() => atOnce(alternativesFor(desk, desk.nextJob - 1, NOW)))
  desk.scheduler.status(desk.state, NOW)
}

function toldToEngine(desk: AllocationDesk) {
  desk.scheduler.status(desk.state, NOW)
  return lastAsked.told
}

function everythingSaid(desk: AllocationDesk, seed: number) {
  const random = seededRandom(seed)
  return {
    advice: [anyJob(random), anyJob(random)].map((job) => outcome(() => advise(desk, job, NOW))),
    status: desk.scheduler.status(desk.state, NOW),
    guard: [guardOf(desk), pressureChart(desk)],
  }
}

/** Plays a random shift, in the middle of which a machine is retired, and stops after each command. */
function* shift(objective: string, seed: number) {
  const random = seededRandom(seed)
  const day = pureDesk(settingOf(MACHINES, models.get(objective)), { seed })
  for (let turn = 0; turn < 50; turn++) {
    if (turn === 25) day.changeSetting(settingOf(MACHINES, models.get(objective), ['M3']))
    if (random() < 0.5) lookAround(day.desk, random)
    outcome(() => day.perform(randomCommand(day.desk, random)))
    yield { day, random, turn }
  }
  expect(day.saved.length).toBeGreaterThan(25)
}

describe.each([
  ['makespan', 1],
  ['makespan', 2],
  ['makespan', 3],
  ['maxmin', 4],
  ['maxmin', 5],
])('a random shift for %s, seed %i', (objective, seed) => {
  it('tells the engine the same live as in a replay', () => {
    for (const { day } of shift(objective, seed))
      expect(toldToEngine(day.desk)).toEqual(toldToEngine(day.reopened()))
  })

  it('gives the same advice after a restart, a look around, and an undo and redo', () => {
    for (const { day, random, turn } of shift(objective, seed)) {
      if (turn % 4 !== 3) continue
      const said = everythingSaid(day.desk, turn)
      expect(everythingSaid(day.reopened(), turn)).toEqual(said)
      lookAround(day.desk, random)
      expect(everythingSaid(day.desk, turn)).toEqual(said)

      const { undo } = stepsOf(day.desk)
      if (!undo) continue
      day.perform({ kind: 'undo', step: undo.step })
      lookAround(day.desk, random)
      day.perform({ kind: 'redo', step: undo.step })
      expect(everythingSaid(day.desk, turn)).toEqual(said)
    }
  })
})

it('tells the engine the same live as in a replay when a retired machine loses its last job', () => {
  const day = pureDesk()
  day.perform({ kind: 'assign', job: jobOn({ A: 1, B: 2 }) })
  day.changeSetting(settingOf(['A', 'B'], null, ['A']))
  const names = (desk: AllocationDesk) =>
    desk.scheduler.status(desk.state, NOW).machines.map(({ name }) => name)
  expect(names(day.desk)).toEqual(['A', 'B'])

  day.perform({ kind: 'move', job: 1, option: 1 })
  expect(toldToEngine(day.desk)).toEqual(toldToEngine(day.reopened()))
  expect(names(day.desk)).toEqual(names(day.reopened()))
})
