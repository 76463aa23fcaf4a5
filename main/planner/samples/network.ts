import { seededRandom } from '../../../core/problem/random'
import type { OutputRow } from '../../files/write-table'
import { around, pickWeighted, workdaysBefore, type Sample } from './sample'

/** Two sites and the bandwidth between them, in each direction. */
const CABLES: [string, string, number][] = [
  ['Data centre', 'Head office', 1000],
  ['Data centre', 'Factory', 800],
  ['Data centre', 'Exchange', 1000],
  ['Head office', 'Exchange', 600],
  ['Head office', 'Studio', 500],
  ['Factory', 'Exchange', 500],
  ['Factory', 'Warehouse', 500],
  ['Exchange', 'Laboratory', 600],
  ['Exchange', 'Archive', 600],
  ['Studio', 'Laboratory', 400],
  ['Warehouse', 'Archive', 400],
  ['Laboratory', 'Archive', 400],
]

/** How much each site sends and receives, against the others. */
const SITES = [
  { name: 'Data centre', sends: 6, receives: 3 },
  { name: 'Head office', sends: 2, receives: 3 },
  { name: 'Factory', sends: 2, receives: 2 },
  { name: 'Studio', sends: 2, receives: 2 },
  { name: 'Laboratory', sends: 2, receives: 2 },
  { name: 'Warehouse', sends: 1, receives: 1 },
  { name: 'Archive', sends: 0.5, receives: 4 },
]

/** A company's links, twenty days of requests for bandwidth, and today's. */
export function networkSample(today: string, seed: number): Sample {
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
