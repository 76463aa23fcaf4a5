import type { z } from 'zod'
import type { Context } from './context'

/** All that most use cases need of the planner. */
export interface ContextSource {
  context(call: string): Context
}

/** One entry of the API. Its input is checked before it runs, and its output must be plain JSON. */
export interface UseCase<Schema extends z.ZodType = z.ZodType, Output = unknown, Needs = ContextSource> {
  input: Schema
  run(planner: Needs, input: z.output<Schema>, call: string): Output
}

/** A use case on the open workspace. */
export function useCase<Schema extends z.ZodType, Output>(
  input: Schema,
  run: (context: Context, input: z.output<Schema>) => Output,
): UseCase<Schema, Output> {
  return { input, run: (planner, checked, call) => run(planner.context(call), checked) }
}
