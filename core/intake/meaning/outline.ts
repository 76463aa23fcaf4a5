import { groupBy } from '../../problem/group-by'
import { optionLabel, type Job, type JobRecord } from '../../problem/job'
import { formatCount } from '../../words/format'
import type { SampleOrder, Understanding } from './understanding'

const SAMPLES = 3

/** A job as far as an outline needs it. */
export interface OutlinedJob extends JobRecord {
  /** Orders of one name are different orders under different scopes, such as days. */
  scope?: string
  machine?: string
  load?: number
  product?: string
}

/** A job that has not run yet, with all the machines that could do it and the least of their times. */
export function withChoiceOfMachines({ options, ...job }: Job): OutlinedJob {
  if (options.length === 0) return { ...job, machine: 'outside' }
  return {
    ...job,
    machine: [...new Set(options.map(optionLabel))].join(' or '),
    load: Math.min(...options.map(({ amounts }) => amounts[0].load)),
  }
}

/** What a file holds, with nothing yet left out, joined or doubted. */
export function outline(jobs: readonly OutlinedJob[], machines: number): Understanding {
  const orders = [
    ...groupBy(
      jobs.filter(({ order }) => order !== undefined),
      ({ scope, order }) => `${scope}\t${order}`,
    ).values(),
  ]
  const lengths = orders.map((own) => new Set(own.map(({ step }) => step)).size)
  const alone = jobs.filter(({ order }) => order === undefined).length
  const types = new Set(jobs.flatMap(({ type }) => type ?? [])).size
  const counts = { rows: jobs.length, jobs: jobs.length, orders: orders.length + alone, machines, types }

  const most = lengths.reduce((a, b) => Math.max(a, b), 1)
  const least = alone ? 1 : lengths.reduce((a, b) => Math.min(a, b), most)
  const what =
    most > 1
      ? `${formatCount(counts.orders, 'order')} of ${least < most ? `${least} to ` : ''}${most} steps`
      : `${formatCount(jobs.length, 'job')}${types ? ` of ${formatCount(types, 'type')}` : ''}`
  return {
    counts: { ...counts, stops: 0, scrap: 0, changeovers: 0, joined: 0 },
    sentences: [`It holds ${what}${machines ? ` on ${formatCount(machines, 'machine')}` : ''}.`],
    samples: samplesOf(orders.filter((_, at) => lengths[at] > 1)),
    ...{ doubts: [], shifts: [], changeovers: [] },
  }
}

/** An order for each of the most frequent products: the one of middling length. */
function samplesOf(orders: OutlinedJob[][]): SampleOrder[] {
  const productOf = (own: OutlinedJob[]): string | undefined =>
    own[0].product ?? (own.every(({ type }) => type === own[0].type) ? own[0].type : undefined)
  return [...groupBy(orders, (own) => productOf(own) ?? own.map(({ type }) => type).join()).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, SAMPLES)
    .map((alike) => {
      const own = alike.sort((a, b) => a.length - b.length)[alike.length >> 1]
      const steps = own.map(({ step = 0, type, machine = '', load }) => ({
        step,
        type,
        machine,
        minutes: load,
      }))
      return { order: own[0].order ?? '', type: productOf(own), steps: steps.sort((a, b) => a.step - b.step) }
    })
}
