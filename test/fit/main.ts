// Scores the engine on generated shops and, with --fit, searches for better parameters. See docs/steering.md.
import { parseArgs } from 'node:util'
import type { AllocatorSettings } from '../../core/allocation/assign/allocator'
import type { Tuning } from '../../core/allocation/assign/chooser'
import { mean } from '../../core/statistics/mean'
import { scoreOf, Shop } from './shop'
import { fit } from './search'
import { SHOP_KINDS } from './kinds'

/** The shops that are scored are never among those that are fitted on. */
const [FITTING_SEED, SCORING_SEED] = [1000, 2000]

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    fit: { type: 'string' },
    rounds: { type: 'string', default: '3000' },
    shops: { type: 'string', default: '6' },
    days: { type: 'string', default: '8' },
  },
})

function stop(message: string): never {
  console.error(message)
  process.exit(2)
}

function count(flag: 'rounds' | 'shops' | 'days'): number {
  return /^[1-9]\d*$/.test(flags[flag])
    ? Number(flags[flag])
    : stop(`--${flag} takes a whole number above zero.`)
}

const kindNamed = (name: string) =>
  SHOP_KINDS.find((kind) => kind.name === name) ??
  stop(`"${name}" is no kind of shop. Use ${SHOP_KINDS.map((kind) => kind.name).join(', ')}.`)
const kinds = names.length ? names.map(kindNamed) : SHOP_KINDS
const seedsFrom = (first: number) => Array.from({ length: count('shops') }, (_, shop) => first + shop)
const rounded = (tuning: Tuning) =>
  JSON.stringify(tuning, (_, value) => (typeof value === 'number' ? Number(value.toPrecision(3)) : value))

const columns: Record<string, (shop: Shop) => Partial<AllocatorSettings>> = {
  'worst-case': () => ({ policy: 'worst-case' }),
  'flat α': ({ model }) => ({ policy: 'weights', model: { ...model, alpha: model.alpha.map(() => 1) } }),
  weights: () => ({ policy: 'weights' }),
  steered: () => ({ policy: 'steered' }),
}

if (flags.fit !== undefined) {
  const policy =
    flags.fit === 'steered' || flags.fit === 'weights' ? flags.fit : stop('--fit takes steered or weights.')
  const shops = seedsFrom(FITTING_SEED).flatMap((seed) => kinds.map((kind) => new Shop(kind, seed)))
  const tuning = fit(policy, shops, count('rounds'), (soFar) => console.error(rounded(soFar)))
  console.log(`Fitted: ${rounded(tuning)}\n`)
  columns.fitted = () => ({ policy, tuning })
}

const print = (label: string, cells: (string | number)[]) =>
  console.log(
    label.padEnd(16) +
      cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(3) : cell).padStart(12)).join(''),
  )
const columnMeans = (rows: number[][]) => rows[0].map((_, column) => mean(rows.map((row) => row[column])))

print('kind', Object.keys(columns))
const table = kinds.map((kind) => {
  const days = seedsFrom(SCORING_SEED).flatMap((seed) => {
    const shop = new Shop(kind, seed)
    return Array.from({ length: count('days') }, (_, index) => {
      const day = shop.laterDay(index)
      return Object.values(columns).map((settingsFor) =>
        scoreOf(day, { ...settingsFor(shop), model: settingsFor(shop).model ?? shop.model }),
      )
    })
  })
  print(kind.name, columnMeans(days))
  return columnMeans(days)
})
print('mean', columnMeans(table))
