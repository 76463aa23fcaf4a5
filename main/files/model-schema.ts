import { z } from 'zod'
import { LAG_STAGES } from '../../core/allocation/assign/guard'
import type { Model } from '../../core/allocation/model/model'
import { nameKey } from '../../core/problem/names'
import { parseObjective } from '../../core/problem/objective'
import { POWER_RULES } from '../../core/problem/policy'

const amount = z.number().nonnegative()
const index = z.int().nonnegative()
const indices = z.array(index)
const step = z.object({ gain: z.number(), clear: z.boolean() })

function isObjective(name: string): boolean {
  try {
    return parseObjective(name).name === name
  } catch {
    return false
  }
}

const shape = z.object({
  objective: z.string().refine(isObjective, 'it is not an objective'),
  machines: z
    .array(z.string())
    .refine((names) => new Set(names.map(nameKey)).size === names.length, 'a name comes twice'),
  capacities: z.array(z.number().positive()),
  alpha: z.array(amount),
  expectedLoads: z.array(amount),
  certificate: z.object({ lower: amount, upper: amount }),
  days: z.int().positive(),
  jobs: z.int().positive(),
  epsilon: z.number().positive().nullable(),
  lambda: z.number().min(0).max(1),
  smallJobs: z.object({ holds: z.boolean(), epsilon: amount.nullable(), message: z.string() }),
  balanced: z.object({
    epsilon: z.number().positive().nullable(),
    balancing: z
      .object({ targets: z.array(z.number().positive()), reserved: indices, floor: amount })
      .nullable(),
  }),
  jobSize: z.object({ mean: amount, meanSquare: amount }),
  pattern: z.object({
    lengths: z.array(z.int().positive()).min(1),
    stageStart: indices.min(2),
    sample: z.object({
      jobStart: indices.min(2),
      optionStart: indices,
      machine: indices,
      load: z.array(amount),
    }),
  }),
  usualLag: z.array(amount).length(LAG_STAGES),
  profile: z.array(z.array(amount)).min(1).optional(),
  policy: z.enum(['steered', 'weights', ...POWER_RULES]).optional(),
  ladder: z
    .object({ days: z.int().positive(), plain: z.enum(POWER_RULES), weights: step, steered: step })
    .optional(),
}) satisfies z.ZodType<Model>

/** Whether `starts` cuts a list of this length into consecutive parts. */
function cuts(starts: number[], length: number): boolean {
  return (
    starts[0] === 0 && starts.at(-1) === length && starts.every((start, at) => start >= (starts[at - 1] ?? 0))
  )
}

export const modelSchema = shape
  .refine(
    ({ machines: { length }, balanced: { balancing } }) =>
      !balancing || (balancing.targets.length === length && balancing.reserved.every((i) => i < length)),
    { path: ['balanced'], message: 'it does not fit the machines' },
  )
  .refine(
    ({ machines, capacities, alpha, expectedLoads }) =>
      [capacities, alpha, expectedLoads].every(({ length }) => length === machines.length),
    { path: ['alpha'], message: 'there must be one for each machine' },
  )
  .refine(({ machines, profile = [] }) => profile.every(({ length }) => length === machines.length), {
    path: ['profile'],
    message: 'each stage must have a load for each machine',
  })
  .refine(
    ({ machines, pattern: { stageStart, sample } }) =>
      cuts(stageStart, sample.jobStart.length - 1) &&
      cuts(sample.jobStart, sample.optionStart.length - 1) &&
      cuts(sample.optionStart, sample.load.length) &&
      sample.machine.length === sample.load.length &&
      sample.machine.every((i) => i < machines.length),
    { path: ['pattern'], message: 'its lists do not fit together' },
  )
