import { expect, test } from 'vitest'
import { survey } from '../../../core/learn/shape'
import { Sweep } from '../../../core/learn/sweep'
import { seededRandom } from '../../../core/problem/random'
import { generatedShop, seeds } from '../../support/instances'

test.each([1, -1])('setting hopeless options aside changes no pass, with sign %i', (sign) => {
  let [passes, shortened] = [0, 0]
  for (const seed of seeds(10)) {
    const random = seededRandom(seed)
    const shop = generatedShop({ jobs: 150, machines: 30, options: 30 }, seed)
    const instance = { ...shop, load: shop.load.map((load) => load * Math.exp(3 * random())) }
    const { smallest } = survey(instance)
    const sweep = new Sweep(instance, smallest, sign)
    let alpha = instance.start.map(() => 30)
    for (let pass = 0; pass < 30; pass++, passes++) {
      // Long and short steps, in which α also shrinks, cross the edge of a list's leeway in every way.
      const [stride, growth] = [0.5 * random() ** 3, random() < 0.2 ? Math.exp(2 * random() - 1) : 1]
      alpha = alpha.map((weight) => growth * weight * Math.exp(stride * (2 * random() - 1)))
      const found = sweep.at(alpha)
      // A first pass goes over every option.
      const whole = new Sweep(instance, smallest, sign).at(alpha)
      expect([found.loads, found.bestPrice]).toEqual([whole.loads, whole.bestPrice])
      if (sweep.instance.load.length < instance.load.length / 3) shortened++
    }
  }
  expect(shortened).toBeGreaterThan(passes / 2)
})
