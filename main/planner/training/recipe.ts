import { z } from 'zod'

/** What a model was made from, and so what its checks repeat. */
export const recipeSchema = z.object({
  days: z.array(z.string()),
  objective: z.string(),
  epsilon: z.number().gt(0).lt(1).optional(),
  lambda: z.number().min(0).max(1).optional(),
  /** On the clock: whether a job may change its machine until it starts. The shop's setting unless given. */
  moves: z.boolean().optional(),
  /** On the clock: a short training, with which the sample opens in seconds. */
  quick: z.boolean().optional(),
})

export type Recipe = z.infer<typeof recipeSchema>
