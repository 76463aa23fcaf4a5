// Fits the dispatch rule to generated factories at length, and prints the middle of the fits, which is USUAL_RULE.
import { USUAL_RULE, type DispatchRule } from '../../core/schedule/simulate/rule'
import { pastDaysOf } from '../../core/schedule/train/history'
import { trainClock } from '../../core/schedule/train/train'
import { fitRule, tryRule, Weeks } from '../../core/schedule/train/weeks'
import { median } from '../../core/statistics/median'
import { FACTORY_KINDS, generateFactory } from '../support/factory'
import { variationOf } from '../support/factory-desk'

const [SEEDS, EFFORT] = [[101, 102, 103], 3]
const names = Object.keys(USUAL_RULE) as (keyof DispatchRule)[]
const print = (title: string, cells: (string | number)[]) =>
  console.log(
    title.padEnd(16) +
      cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell).padStart(11)).join(''),
  )

print('', [...names, 'no α', 'with α'])
const rules = (['machining', 'moulding'] as const).flatMap((name) =>
  SEEDS.map((seed) => {
    const factory = generateFactory(FACTORY_KINDS[name], seed, 30, 0)
    const settings = { objective: 'tardiness', moves: true, shop: factory.shop, quick: true } as const
    const { alpha } = trainClock(factory.history, settings)
    const weeks = new Weeks(pastDaysOf(factory.history, settings), alpha, variationOf(factory))
    const rule = fitRule(weeks, USUAL_RULE, EFFORT)
    const [usual, ...fitted] = tryRule(weeks, rule).ladder.map(({ cost }) => cost)
    print(`${name} ${seed}`, [...names.map((figure) => rule[figure]), ...fitted.map((cost) => cost / usual)])
    return rule
  }),
)
print(
  'middle',
  names.map((figure) => median(rules.map((rule) => rule[figure]))),
)
