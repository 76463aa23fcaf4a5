import type { Job } from '../../../core/problem/job'
import type { Shop } from '../../../core/problem/shop'
import { familyOf } from './units'

/** The amount of each resource that is held during the changeover and setup, and after them. */
export interface Holding {
  setup: Map<string, number>
  run: Map<string, number>
}

/** An option of a job, with one choice made of each list of needs. */
export interface Way {
  machine: string
  load: number
  setup: number
  holding: Holding
}

interface Entry {
  name: string
  amount: number
  isSetupOnly: boolean
}

const SETUP_MARK = /\s*\(setup\)$/

function listsOf(text: string, shop: Shop, job: Job): Entry[][] {
  const isName = (words: string) =>
    shop.resources?.some(({ name }) => name === words) || (shop.tools && words === familyOf(job))
  const lists = text.split(';').map((list) => list.trim())
  return lists
    .filter((list) => list !== '' && list !== '-')
    .map((list) =>
      list.split('|').map((choice) => {
        const words = choice.trim().replace(SETUP_MARK, '')
        const [, amount = 1, name = words] = (!isName(words) && /^([\d.]+) +(.+)$/.exec(words)) || []
        return {
          name,
          amount: Number(amount),
          isSetupOnly: [list, choice.trim()].some((part) => SETUP_MARK.test(part)),
        }
      }),
    )
}

/** Within a cell amounts add up, and of several cells the largest counts. */
function holdingOf(...cells: (readonly Entry[])[]): Holding {
  const largest = (counts: (entry: Entry) => boolean) => {
    const held = new Map<string, number>()
    for (const cell of cells.map((entries) => entries.filter(counts)))
      for (const { name } of cell) {
        const sum = cell.reduce((total, entry) => total + (entry.name === name ? entry.amount : 0), 0)
        held.set(name, Math.max(sum, held.get(name) ?? 0))
      }
    return held
  }
  return { setup: largest(() => true), run: largest(({ isSetupOnly }) => !isSetupOnly) }
}

const oneOfEach = <Item>(lists: Item[][]) =>
  lists.reduce<Item[][]>(
    (chosen, list) => chosen.flatMap((some) => list.map((item) => [...some, item])),
    [[]],
  )

export function waysOf(shop: Shop, job: Job): Way[] {
  const family = familyOf(job)
  const tool = shop.tools && family ? [{ name: family, amount: 1, isSetupOnly: false }] : []
  return job.options.flatMap(({ amounts: [{ machine, load }], needs, setup = 0 }) => {
    const centre = shop.workCentres?.find(({ name }) => name === machine)
    const cells = [job.needs, needs, centre?.needs].map((cell = '') => oneOfEach(listsOf(cell, shop, job)))
    return oneOfEach(cells).map((chosen) => ({ machine, load, setup, holding: holdingOf(tool, ...chosen) }))
  })
}

const keyOf = ({ setup, run }: Holding) =>
  JSON.stringify([...setup].map(([name, amount]) => [name, amount, run.get(name)]).sort())

/**
 * The ways that a plan's `needs` can mean. It may leave out what is never held, for want of a setup or of any
 * minutes. A plan need not name its needs where there is no choice.
 */
export function waysNamed(shop: Shop, job: Job, ways: Way[], changeover: number, needs?: string): Way[] {
  if (needs === undefined && ways.every(({ holding }) => keyOf(holding) === keyOf(ways[0].holding)))
    return ways
  const lists = listsOf(needs ?? '', shop, job)
  if (lists.some((list) => list.length > 1)) return []
  const named = keyOf(holdingOf(lists.flat()))
  return ways.filter(
    ({ load, setup, holding }) =>
      named === keyOf(holding) ||
      (changeover + setup === 0 && named === keyOf({ ...holding, setup: holding.run })) ||
      (changeover + load === 0 && lists.length === 0),
  )
}
