import { expect, test } from 'vitest'
import { Allocator } from '../../../../core/allocation/assign/allocator'
import type { Model } from '../../../../core/allocation/model/model'
import { jobsOf } from '../../../../core/problem/day'
import { POWER_RULES } from '../../../../core/problem/policy'
import { seededRandom, standardNormal } from '../../../../core/problem/random'
import { train } from '../../../../core/allocation/train/train'
import { decodeModelFile, encodeModelFile } from '../../../../main/files/model-file'
import { dayLength, SHOP_KINDS } from '../../../fit/kinds'
import { daysFrom, jobOn, pickyLast, play, scoreOn, unrelated } from '../../../support/shops'

const bestPlain = (later, model: Model) =>
  Math.min(...['earliest-finish', ...POWER_RULES].map((policy) => scoreOn(later, { model, policy })))

test.each(['makespan', 'maxmin'])(
  'with machines of mixed speeds, flattening α makes %s worse',
  (objective) => {
    const slowness = [1, 1, 2, 2, 4, 4, 8, 8]
    const shop = (random) =>
      Array.from({ length: 170 + 60 * random() }, () =>
        jobOn(
          Object.fromEntries(
            slowness.map((factor, i) => [`M${i}`, 10 * factor * Math.exp(0.5 * standardNormal(random))]),
          ),
        ),
      )
    const model = train(daysFrom(6, 1, shop), { objective, layer: 'weights' })
    const later = daysFrom(24, 2, shop)
    const flat = { ...model, alpha: model.alpha.map(() => 1) }
    expect(scoreOn(later, { model: flat }) - scoreOn(later, { model })).toBeGreaterThan(0.02)
  },
)

test.each(['speeds', 'choosy-last', 'nested', 'ratings-maxmin', 'ratings-nash'])(
  'beats every plain rule in a shop of the kind %s',
  (name) => {
    const kind = SHOP_KINDS.find((kind) => kind.name === name)!
    const { past, later } = kind.make(seededRandom(1))
    const history = daysFrom(8, 1, (random) => past(random, dayLength(kind, random)))
    const model = train(history, { objective: kind.objective, layer: 'weights' })
    const days = daysFrom(4, 2, (random) => later(random, dayLength(kind, random)))
    expect(scoreOn(days, { model })).toBeLessThan(bestPlain(days, model))
  },
)

const [today, ...history] = daysFrom(7, 1, pickyLast(150, 4))
const ordered = train(history, { objective: 'makespan', layer: 'weights' })
const loadsUnder = (model: Model) => play(jobsOf(today), { model, policy: 'weights' }).status()

test('needs no stored jobs', () => {
  const sample = { jobStart: [0], optionStart: [0], machine: [], load: [] }
  expect(ordered.profile!.length).toBeGreaterThan(1)
  expect(loadsUnder({ ...ordered, pattern: { ...ordered.pattern, sample } })).toEqual(loadsUnder(ordered))
})

test('chooses alike with a model file of version 1, which is written back as one', () => {
  const text = encodeModelFile({ model: { ...ordered, profile: undefined, policy: undefined } })
  expect(JSON.parse(text).version).toBe(1)
  expect(loadsUnder(decodeModelFile(text, 'old.json').model)).toEqual(loadsUnder(ordered))
})

test('turns away from a loaded machine, and projects the end of the day from its start', () => {
  const [day, ...past] = daysFrom(7, 1, unrelated(150, 4))
  const model = train(past, { objective: 'makespan', layer: 'weights' })
  const allocator = new Allocator({ model })
  expect(allocator.status().projected! / play(jobsOf(day), { model }).value()).toBeCloseTo(1, 0.4)
  const job = jobOn({ M0: 10, M1: 20 })
  expect(allocator.choose(job)).toEqual({ rule: 'weights', shares: [1, 0] })
  allocator.adjustLoad('M0', 500)
  expect(allocator.choose(job).shares).toEqual([0, 1])
})
