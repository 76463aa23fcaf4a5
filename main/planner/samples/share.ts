import { seededRandom } from '../../../core/problem/random'
import type { OutputRow } from '../../files/write-table'
import { around, pickWeighted, workdaysBefore, type SampleTables } from './sample'

const MEMBERS = [
  { name: 'Baker', entitlement: 1 },
  { name: 'Brewer', entitlement: 1 },
  { name: 'Caterer', entitlement: 2 },
  { name: 'Grocer', entitlement: 2 },
  { name: 'Juicer', entitlement: 1 },
  { name: 'Preserver', entitlement: 1 },
]

/** What a usual crate is worth to each member, in their order; 0 is of no use. */
const CROPS = [
  { name: 'Apples', often: 5, worth: [12, 14, 8, 10, 16, 11] },
  { name: 'Berries', often: 3, worth: [22, 9, 18, 20, 19, 26] },
  { name: 'Carrots', often: 4, worth: [5, 0, 9, 8, 12, 6] },
  { name: 'Eggs', often: 3, worth: [20, 0, 17, 15, 0, 0] },
  { name: 'Grain', often: 2, worth: [15, 19, 4, 5, 0, 0] },
  { name: 'Herbs', often: 2, worth: [6, 8, 16, 11, 5, 9] },
  { name: 'Potatoes', often: 4, worth: [3, 0, 11, 9, 0, 0] },
  { name: 'Tomatoes', often: 4, worth: [4, 0, 15, 13, 9, 17] },
]

/** A growers' co-operative that shares out crates as they come in: twenty days of them, and today's. */
export function shareSample(today: string, seed: number): SampleTables {
  const random = seededRandom(seed)
  let number = 2000
  const cratesOfDay = (): OutputRow[] =>
    Array.from({ length: around(random, 90, 0.12) }, () => {
      const { name, worth } = pickWeighted(random, CROPS, ({ often }) => often)
      const size = 0.7 + 0.6 * random()
      return [
        `Crate ${++number}`,
        name,
        ...worth.map((usual) => (usual ? around(random, size * usual, 0.15) : null)),
      ]
    })

  const header = ['job', 'type', ...MEMBERS.map(({ name }) => name)]
  const past = workdaysBefore(today, 20).flatMap((day) => cratesOfDay().map((row) => [day, ...row]))
  return {
    resources: [['machine', 'capacity'], ...MEMBERS.map(({ name, entitlement }) => [name, entitlement])],
    history: [['day', ...header], ...past],
    arrivals: [header, ...cratesOfDay()],
  }
}
