import { seededRandom } from '../../../core/problem/random'
import type { OutputRow } from '../../files/write-table'
import { around, pickWeighted, workdaysBefore, type SampleTables } from './sample'

/** Two sites and the bandwidth between them, in each direction. */
const CABLES: [string, string, number][] = [
  ['Core', 'Office', 1000],
  ['Core', 'Plant', 800],
  ['Core', 'Hub', 1000],
  ['Office', 'Hub', 600],
  ['Office', 'Studio', 500],
  ['Plant', 'Hub', 500],
  ['Plant', 'Depot', 500],
  ['Hub', 'Lab', 600],
  ['Hub', 'Archive', 600],
  ['Studio', 'Lab', 400],
  ['Depot', 'Archive', 400],
  ['Lab', 'Archive', 400],
]

/** How much each site sends and receives, against the others. */
const SITES = [
  { name: 'Core', sends: 6, receives: 3 },
  { name: 'Office', sends: 2, receives: 3 },
  { name: 'Plant', sends: 2, receives: 2 },
  { name: 'Studio', sends: 2, receives: 2 },
  { name: 'Lab', sends: 2, receives: 2 },
  { name: 'Depot', sends: 1, receives: 1 },
  { name: 'Archive', sends: 0.5, receives: 4 },
]

/** A company's links, twenty days of requests for bandwidth, and today's. */
export function networkSample(today: string, seed: number): SampleTables {
  const random = seededRandom(seed)
  let number = 7000
  const requestsOfDay = (): OutputRow[] =>
    Array.from({ length: around(random, 140, 0.1) }, () => {
      const from = pickWeighted(random, SITES, ({ sends }) => sends)
      const to = pickWeighted(random, SITES, (site) => (site === from ? 0 : site.receives))
      return [`R-${++number}`, from.name, to.name, around(random, 24, 0.7)]
    })

  const header = ['request', 'from', 'to', 'amount']
  const links = CABLES.flatMap(([one, other, bandwidth]) => [
    [one, other, bandwidth],
    [other, one, bandwidth],
  ])
  const past = workdaysBefore(today, 20).flatMap((day) => requestsOfDay().map((row) => [day, ...row]))
  return {
    resources: [['from', 'to', 'capacity'], ...links],
    history: [['day', ...header], ...past],
    arrivals: [header, ...requestsOfDay()],
  }
}
