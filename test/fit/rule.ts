// Fits the dispatch rule to generated factories at length, and prints the middle of the fits, which is USUAL_RULE.
// Then it shows what a training's own short fit keeps, and what that costs on days which the training never saw.
import { RULE_WITHOUT_ALPHA, USUAL_RULE } from '../../core/schedule/dispatch/rule'
import { pastDaysOf } from '../../core/schedule/train/history'
import { trainClock } from '../../core/schedule/train/train'
import { fitRule, learnRule, RULE_FIGURES, Weeks } from '../../core/schedule/train/weeks'
import { mean } from '../../core/statistics/mean'
import { median } from '../../core/statistics/median'
import { FACTORY_KINDS, generateFactory } from '../support/factory'
import { variationOf } from '../support/factory-desk'

const [SEEDS, EFFORT] = [[101, 102, 103], 3]
const print = (title: string, cells: (string | number)[]) =>
  console.log(
    title.padEnd(16) +
      cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell).padStart(11)).join(''),
  )

const shops = (['machining', 'moulding'] as const).flatMap((name) =>
  SEEDS.map((seed) => {
    const factory = generateFactory(FACTORY_KINDS[name], seed, 60, 0)
    const settings = { objective: 'tardiness', moves: true, shop: factory.shop, quick: true } as const
    const { alpha } = trainClock(factory.history.slice(0, 20), settings)
    const days = pastDaysOf(factory.history, settings)
    const weeksOf = (from: number, to: number) => new Weeks(days.slice(from, to), alpha, variationOf(factory))
    return { title: `${name} ${seed}`, weeksOf }
  }),
)

if (!process.argv.includes('kept')) {
  print('', RULE_FIGURES)
  const rules = shops.map(({ title, weeksOf }) => {
    const rule = fitRule(weeksOf(0, 30), USUAL_RULE, EFFORT)
    print(
      title,
      RULE_FIGURES.map((figure) => rule[figure]),
    )
    return rule
  })
  print(
    'middle',
    RULE_FIGURES.map((figure) => median(rules.map((rule) => rule[figure]))),
  )
}

console.log('\nCosts over that of the usual rule without α: in the trial, and then on 30 unseen days.')
print('', ['foreman', 'α', 'fitted', 'kept', 'unseen α', 'and kept'])
for (const { title, weeksOf } of shops) {
  const { rule, kept, ladder } = learnRule(weeksOf(0, 20), weeksOf(20, 30))
  const [foreman, usual, ...learned] = ladder.map(({ cost }) => cost)
  const [plain, ...unseen] = weeksOf(30, 60).costs([RULE_WITHOUT_ALPHA, USUAL_RULE, rule]).map(mean)
  print(title, [
    ...[foreman, ...learned].map((cost) => cost / usual),
    kept,
    ...unseen.map((cost) => cost / plain),
  ])
}
