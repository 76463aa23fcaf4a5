// What a random shop may have beyond machines and chains of steps. Whatever the mix, the shop has a plan.
import type { Job } from '../../core/problem/job'
import { mixHash, seededRandom } from '../../core/problem/random'
import type { ShiftRow, Shop } from '../../core/problem/shop'

/** In the order in which they are added: outside steps need nothing, and links go by the orders' arrivals. */
export const NEEDS_FEATURES = [
  'waits',
  'workCentres',
  'tools',
  'crews',
  'familyTools',
  'transfers',
  'assemblies',
  'material',
] as const
export type NeedsFeature = (typeof NEEDS_FEATURES)[number]

interface Parts {
  jobs: Job[]
  machines: { name: string }[]
  shop: Shop
}

export function dice(seed: number, fractions = false) {
  const random = seededRandom(seed)
  const below = (count: number) => Math.floor(random() * count)
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)]
  const minutes = (most: number) => (fractions ? random() * most : below(most + 1))
  return { random, below, pick, minutes }
}
type Dice = ReturnType<typeof dice>

export const WEEKDAYS = [0, 1, 2, 3, 4]
export const hours = (from: number, to: number) => ({ from: 60 * from, to: 60 * to })

const shift = (machine: string, from: number, to: number, count?: number): ShiftRow => ({
  machine,
  days: WEEKDAYS,
  hours: hours(from, to),
  ...(count !== undefined && { count }),
})

function centreOf(shop: Shop, name: string) {
  const centres = (shop.workCentres ??= [])
  if (!centres.some((centre) => centre.name === name)) centres.push({ name })
  return centres.find((centre) => centre.name === name)!
}

/** Gives some jobs, options and machines one of these needs each, and some options a setup or a twin. */
function spreadNeeds({ jobs, machines, shop }: Parts, { random, pick, minutes }: Dice, needs: string[]) {
  const add = (holder: { needs?: string }) => {
    holder.needs = [holder.needs ?? [], pick(needs)].flat().join('; ')
  }
  for (const job of jobs.filter(({ options }) => options.length > 0)) {
    if (random() < 0.5) add(job)
    if (random() < 0.25) {
      const [{ machine }] = pick(job.options).amounts
      job.options.push({ amounts: [{ machine, load: minutes(120) }], needs: pick(needs) })
    }
    // Options with one time have one setup, so that a plan's row tells how long the setup is.
    const setup = random() < 0.35 ? minutes(30) : 0
    for (const option of job.options) {
      if (random() < 0.2) add(option)
      delete option.setup
      if (setup > 0) option.setup = Math.min(setup, option.amounts[0].load)
    }
    // A file may give one machine twice only with different needs.
    const keys = job.options.map(({ amounts, needs }) => `${amounts[0].machine} ${needs}`)
    job.options = job.options.filter((_, k) => keys.indexOf(keys[k]) === k)
  }
  for (const { name } of machines) if (random() < 0.25) add(centreOf(shop, name))
}

const ADD: Record<NeedsFeature, (parts: Parts, dice: Dice) => void> = {
  waits({ jobs }, { random, minutes }) {
    jobs.forEach((job, j) => {
      if (j > 0 && random() < 0.15) Object.assign(job, { options: [], wait: 1 + minutes(300) })
      else if (random() < 0.35) job.wait = minutes(200)
    })
  },

  workCentres({ machines, shop }, { random, below, pick }) {
    const [sure, hasShifts] = [pick(machines), shop.shifts.length > 0]
    for (const { name } of machines.filter((machine) => machine === sure || random() < 0.3)) {
      const count = (centreOf(shop, name).count = 2 + below(2))
      if (hasShifts && random() < 0.6) shop.shifts.push(shift(name, 1, 4.5), shift(name, 3, 9, count - 1))
    }
  },

  tools(parts, dice) {
    // The moulds are not listed, and so there is one of each.
    ;(parts.shop.resources ??= []).push(
      { name: 'Jig', count: 2 + dice.below(2) },
      { name: 'Crane', count: 1 },
      { name: 'Gauge', count: 1 },
    )
    spreadNeeds(parts, dice, [
      ...[
        'Mould 1',
        'Mould 2',
        'Mould 1|Mould 2',
        'Jig',
        '2 Jig',
        '0.5 Crane',
        'Crane|2 Jig',
        'Mould 2; 0.5 Crane',
      ],
      ...['Gauge (setup)', 'Gauge|Crane (setup)', 'Jig; Jig (setup)'],
    ])
  },

  // On weekdays from 1:00 to 4:00 every need can be met at once, and each machine is open in part of that time.
  crews(parts, dice) {
    const { pick, random } = dice
    const [first, second] = [pick([1.5, 2.5, 3.75]), pick([4, 5, 6])]
    ;(parts.shop.resources ??= []).push({ name: 'Operator', count: 3 }, { name: 'Packer', count: 2 })
    parts.shop.shifts.push(
      ...[shift('Operator', 0, first), shift('Operator', first, second, 2), shift('Operator', 3, 14, 1)],
      shift('Operator', pick([14, 16]), 22, 2),
      ...[shift('Packer', 23, second), shift('Packer', second, 12, 1)],
      ...[shift('Turner 1', 0, 4), shift('Turner 1', 4.5, 9), shift('Turner 2', pick([0.5, 1]), 16)],
      shift('Setter', 0, pick([4, 6, 12])),
    )
    if (random() < 0.3) parts.shop.shifts.push({ ...shift('Operator', 2, 8, 1), days: '2026-01-07' })
    spreadNeeds(parts, dice, [
      ...['Operator', 'Operator', '0.5 Operator', '2 Operator', 'Packer', '2 Packer', 'Operator; Packer'],
      ...[
        'Turner 1',
        'Turner 1|Turner 2',
        'Turner 2|Operator',
        'Setter (setup)',
        '0.5 Operator; 1.5 Operator (setup)',
      ],
    ])
  },

  familyTools({ jobs, shop }, { random, pick }) {
    shop.tools = true
    const { family } = pick(jobs)
    if (family && random() < 0.4) (shop.resources ??= []).push({ name: family, count: 2 })
  },

  transfers({ jobs }, { random, pick }) {
    let quantity = 0
    for (const job of jobs) {
      if (job.step === 1) quantity = pick([10, 12, 25, 100])
      job.quantity = quantity
      if (job.options.length > 0 && random() < 0.6) job.transfer = pick([1, 4, 5, 7, 10, 20])
    }
  },

  // A job waits only for jobs that are listed before it, so there are no circles.
  assemblies({ jobs }, { random, pick }) {
    jobs.forEach((job, j) => {
      const own = jobs.slice(0, j).filter(({ order }) => order === job.order)
      const others = jobs
        .slice(0, j)
        .filter(({ order, arrival }) => order !== job.order && arrival! <= job.arrival!)
      const isLinkedAcross = others.length > 0 && random() < 0.2
      if (!isLinkedAcross && (own.length === 0 || random() < 0.25)) return
      const names = own.filter(() => random() < 0.6).map(({ id, step }) => pick([id, String(step)]))
      if (isLinkedAcross) names.push(pick(others).id)
      job.after = names.join(pick([';', '; '])) || '-'
    })
  },

  material({ jobs }, { random, below }) {
    for (const job of jobs) {
      if (random() < 0.25) job.earliest = job.arrival! + 60 * (below(300) - 30)
      if (job.step! > 1 && random() < 0.25) job.arrival! += 60 * below(300)
    }
  },
}

/** Each feature has random numbers of its own, and so takes none from the shop that it is added to. */
export function addFeatures(
  parts: Parts,
  seed: number,
  features: Partial<Record<NeedsFeature | 'fractions', boolean>>,
): void {
  NEEDS_FEATURES.forEach((name, k) => {
    if (features[name]) ADD[name](parts, dice(mixHash(seed, k), features.fractions))
  })
}
