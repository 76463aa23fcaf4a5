import { expect, test } from 'vitest'
import { Lottery, mixShares } from '../../../../core/allocation/assign/lottery'
import { addOption } from '../../../../core/allocation/assign/loads/tally'
import { dayOf } from '../../../../core/problem/day'
import { seededRandom } from '../../../../core/problem/random'
import { jobOn } from '../../../support/shops'

const item = dayOf('', [jobOn({ A: 2, B: 1, C: 0 })])

test('the robust part goes to those who can gain from the item', () => {
  expect(mixShares([0, 0, 1], item, 0.5)).toEqual([0.25, 0.25, 0.5])
  expect(mixShares([0.5, 0.5], dayOf('', [jobOn({ A: 0, B: 0 })]), 0.5)).toEqual([0.5, 0.5])
})

function playAgainst(otherwise: (t: number) => number) {
  const [lottery, random, amount] = [new Lottery(), seededRandom(1), [0, 0, 0]]
  let claims = 0
  for (let t = 0; t < 4000; t++) {
    const chance = random()
    const claimed = lottery.claim(item, amount, 0.2, chance)
    if (claimed !== undefined) claims++
    lottery.record(item, 0.2, chance)
    addOption(amount, item, claimed ?? otherwise(t))
  }
  return { amount, claims }
}

test('a neglected person still gets their part of λ', () => {
  expect(Math.abs(playAgainst(() => 0).amount[1] - 400)).toBeLessThan(50)
})

test('a rule that is fair anyway is hardly ever overruled', () => {
  expect(playAgainst((t) => t % 2).claims).toBeLessThan(4)
})
